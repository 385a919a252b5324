/* The places in the source that an address stands for, from the DWARF 4 that Puck has clang write.
   GCC's libbacktrace, which does this on Linux, is not among the libraries for Windows. */
#ifndef PUCK_LINES_H
#define PUCK_LINES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "os/hosted/call_stack.h"

/* Gives `take` the procedure at an address, and then those that it is inlined in. Returns false as
   soon as that does. */
bool puck_lines_at(uintptr_t address, bool (*take)(puck_frame frame));

#endif
