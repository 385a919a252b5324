/** From the names on the command line to a checked program. */
package puck.program;
