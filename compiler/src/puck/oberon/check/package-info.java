/**
 * Applies the rules of the reports to a syntax tree, and yields the typed tree. Whatever has an
 * error gets the type INVALID, which fits everywhere, so that no error follows from another.
 */
package puck.oberon.check;
