/** The checked form of a Pascal unit: symbols, and typed expressions and statements. */
package puck.pascal.tree;
