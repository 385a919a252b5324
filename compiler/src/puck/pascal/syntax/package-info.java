/** Pascal source text to syntax trees: tokens, included files, parsing. */
package puck.pascal.syntax;
