#include <stddef.h>

#include "board.h"

/* Weak, since a linker script of the user's may not know them. */
extern const puck_handler puck_constructors[] __attribute__((weak));
extern const puck_handler puck_constructors_end[] __attribute__((weak));

void puck_construct(void) {
  for (const puck_handler *next = puck_constructors; next < puck_constructors_end; next++) {
    (*next)();
  }
}
