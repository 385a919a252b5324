/** The typed tree: names are resolved, constants folded, and every conversion is written out. */
package puck.oberon.tree;
