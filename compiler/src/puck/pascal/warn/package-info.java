/** The warnings about a program or module that has no errors. */
package puck.pascal.warn;
