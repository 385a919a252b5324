/** Describes Pascal's names to an editor. */
package puck.pascal.browse;
