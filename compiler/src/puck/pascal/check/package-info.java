/** Checks syntax trees against ISO 7185 and the extension, and makes typed trees of them. */
package puck.pascal.check;
