/** The catalogue of messages, one enum for each part of the compiler, and their rendering. */
package puck.diagnostic;
