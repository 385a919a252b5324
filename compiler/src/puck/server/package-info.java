/** The resident compiler, which carries out the command lines that the native client sends it. */
package puck.server;
