/** From file names to an executable: module search, the order of the stages, the cache, clang. */
package puck.build;
