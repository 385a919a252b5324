/* The arguments and the exit status of a Pascal program. */
#ifndef PUCK_PASCAL_COMMAND_H
#define PUCK_PASCAL_COMMAND_H

#include "string.h"

/* The program's own name counts, as argument 0. */
int32_t puck_pascal_argc(void);

void puck_pascal_argv_string(PUCK_SITE, int32_t index, puck_pascal_string *target,
                             int32_t capacity);

/* Fills the array up with blanks. */
void puck_pascal_argv_characters(PUCK_SITE, int32_t index, char *target, int32_t capacity);

_Noreturn void puck_pascal_halt(int32_t status);

#endif
