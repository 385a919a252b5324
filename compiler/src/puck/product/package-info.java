/** What Puck can build. Each package below says how one kind is joined, linked and packaged. */
package puck.product;
