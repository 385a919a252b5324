/** Lays out source text in Puck's one style. */
package puck.tools.format;
