/** The machine that Puck runs on: files, processes, time, cancellation and the cache. */
package puck.host;
