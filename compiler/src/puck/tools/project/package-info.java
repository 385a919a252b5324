/** Projects: puck.toml, the dependencies and their lock file, and puck init. */
package puck.tools.project;
