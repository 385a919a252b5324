/** The stages from a checked program to object files, which every product goes through. */
package puck.pipeline;
