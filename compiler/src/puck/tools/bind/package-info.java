/** Makes modules from descriptions in other languages: puck bind. */
package puck.tools.bind;
