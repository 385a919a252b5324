/** Finds inner loops, and gives them a version without checks. */
package puck.passes.loops;
