/** From the text of an Oberon or Component Pascal module to its abstract syntax tree. */
package puck.oberon.syntax;
