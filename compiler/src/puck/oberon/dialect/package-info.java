/** What sets Component Pascal, Oberon-2 and Oberon-07 apart, as a table. */
package puck.oberon.dialect;
