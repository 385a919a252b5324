#ifndef INPUT_H
#define INPUT_H

#include <stdio.h>
#include <stdlib.h>

/* The number on standard input, which says how much work to do. */
static inline int input(void) {
  char line[32];
  return fgets(line, sizeof line, stdin) == NULL ? 0 : (int)strtol(line, NULL, 10);
}

#endif
