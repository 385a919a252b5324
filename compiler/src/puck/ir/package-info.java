/**
 * Puck's intermediate representation: typed, in SSA form, and ignorant of the source languages.
 * Checks, allocation, type tests and method lookup are single instructions, so that passes can
 * reason about them.
 */
package puck.ir;
