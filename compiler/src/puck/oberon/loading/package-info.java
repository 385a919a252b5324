/** What loading and reflection need to know about modules. docs/environment.md has the format. */
package puck.oberon.loading;
