/** Source files: decoding, and places in them. */
package puck.source;
