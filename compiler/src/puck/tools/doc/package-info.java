/** Writes the interfaces of modules as web pages: puck doc. */
package puck.tools.doc;
