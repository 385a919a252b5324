/** How C passes records by value: one class for each convention. */
package puck.llvm.abi;
