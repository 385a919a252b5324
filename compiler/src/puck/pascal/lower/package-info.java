/** Translates checked Pascal units to the IR. */
package puck.pascal.lower;
