/** Finds unreachable statements, and variables that are read too early, in any language. */
package puck.flow;
