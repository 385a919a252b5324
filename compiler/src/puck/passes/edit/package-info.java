/** Changes to one function that several passes make use of. */
package puck.passes.edit;
