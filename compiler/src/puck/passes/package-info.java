/** Transformations that need knowledge which LLVM does not have. */
package puck.passes;
