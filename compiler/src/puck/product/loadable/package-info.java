/** Modules that a running program loads. */
package puck.product.loadable;
