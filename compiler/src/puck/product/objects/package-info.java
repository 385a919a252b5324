/** One object file for each source, and the program that is linked from them. */
package puck.product.objects;
