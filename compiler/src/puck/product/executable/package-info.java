/** A program for an operating system. */
package puck.product.executable;
