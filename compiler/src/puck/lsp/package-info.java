/** The language server. It knows the four languages only through the index of names. */
package puck.lsp;
