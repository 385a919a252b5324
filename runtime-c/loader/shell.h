/* The process in which the commands of `puck shell` run. Session.java is its other end. */
#ifndef PUCK_SHELL_H
#define PUCK_SHELL_H

/* Obeys the socket that the first argument names, until it is closed. Before each command it sets
   the program's arguments, and gives `announce` the text that they were taken from. */
void puck_modules_serve(void (*announce)(const char *text));

#endif
