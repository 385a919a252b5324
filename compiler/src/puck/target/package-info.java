/** The machines that Puck generates code for. */
package puck.target;
