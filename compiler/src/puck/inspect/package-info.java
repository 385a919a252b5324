/** The page of {@code puck emit --html}: source, Puck IR and LLVM IR side by side. */
package puck.inspect;
