/** Makes an interface module from a C header, as clang reads it for a target. */
package puck.tools.bind.c;
