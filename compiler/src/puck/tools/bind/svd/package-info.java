/** Makes a module of constants from a chip's description in CMSIS-SVD. */
package puck.tools.bind.svd;
