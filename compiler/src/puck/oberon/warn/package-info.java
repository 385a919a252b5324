/** The warnings about a module that has no errors. */
package puck.oberon.warn;
