/** What the names in a program mean, in terms that suit every language. The checkers fill it in. */
package puck.index;
