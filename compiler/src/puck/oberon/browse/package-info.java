/** The browser of the Oberon-2 report's appendix D4: a module's interface as a DEFINITION. */
package puck.oberon.browse;
