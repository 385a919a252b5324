#include "start.h"

#include <stddef.h>

/* These stand in a library, where main is not Puck's. */
int puck_argc = 1;
char **puck_argv = (char *[]){(char[]){"puck"}, NULL};

bool puck_is_exiting;
