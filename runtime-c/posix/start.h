/* The start of a program, and its arguments. */
#ifndef PUCK_START_H
#define PUCK_START_H

/* As main received them: the program's own name comes first. */
extern int puck_argc;
extern char **puck_argv;

#endif
