/** The commands of {@code puck}. */
package puck.cli;
