/** Translates the typed tree to Puck's IR, from left to right and with every check written out. */
package puck.oberon.lower;
