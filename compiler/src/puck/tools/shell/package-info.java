/** The command line of the Oberon system: puck shell. */
package puck.tools.shell;
