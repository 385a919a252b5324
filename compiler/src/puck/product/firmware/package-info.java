/** A program for a board. */
package puck.product.firmware;
