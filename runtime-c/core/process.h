/* What a program gets from the process that runs it: arguments, environment and input. */
#ifndef PUCK_PROCESS_H
#define PUCK_PROCESS_H

#include <stdint.h>

/* The program's own name counts, as argument 0. */
int32_t puck_argument_count(void);

/* These copy what fits, with a 0X, and return the whole length; -1 if there is no such text. */
int32_t puck_argument(int32_t index, char *text, int32_t room);
int32_t puck_environment(const char *name, char *text, int32_t room);

/* Flushes the output, and waits for 1..room bytes of standard input to put at `start`. Returns
   their number, or 0 at the end. A failure ends the program. */
int32_t puck_input_read(char *bytes, int32_t start, int32_t room);

#endif
