/** A static or shared library for C. */
package puck.product.library;
