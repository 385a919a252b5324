/** Finds, builds and runs a program's tests: puck test. */
package puck.tools.test;
