/** Runs an ANTLR grammar and explains syntax errors. Shared by the front ends. */
package puck.parsing;
