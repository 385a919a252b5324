/** C's view of a program, for both front ends: its types, its calls and a library's header. */
package puck.ir.c;
