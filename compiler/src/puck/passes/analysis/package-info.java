/** What the passes find out about a program. Nothing here changes one. */
package puck.passes.analysis;
