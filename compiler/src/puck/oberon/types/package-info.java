/**
 * Types, declared objects, and the relations of the reports' appendix A. Types can refer to
 * themselves, so the checker completes them after it has created them; they do not change once
 * their module is checked.
 */
package puck.oberon.types;
