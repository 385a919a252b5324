/* The start of a program, and its arguments. */
#ifndef PUCK_START_H
#define PUCK_START_H

#include <stdbool.h>

/* As main received them: the program's own name comes first. */
extern int puck_argc;
extern char **puck_argv;

/* Whether Puck code is ending the process. */
extern bool puck_is_exiting;

#endif
