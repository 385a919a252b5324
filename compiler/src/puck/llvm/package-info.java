/** Prints Puck's IR as LLVM IR. The syntax itself is in the templates. */
package puck.llvm;
