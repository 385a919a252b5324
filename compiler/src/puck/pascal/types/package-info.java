/** Pascal's types, the relations between them, and how they are stored. */
package puck.pascal.types;
