/* What each system provides to call_stack.c. */
#ifndef PUCK_FRAMES_H
#define PUCK_FRAMES_H

#include <stdbool.h>
#include <stdint.h>

#include "call_stack.h"

/* Gives `take` each active procedure that has line tables, innermost first, until it returns false.
 */
void puck_frames_walk(bool (*take)(puck_frame frame));

/* The same for the procedures at one address. */
void puck_frames_at(uintptr_t address, bool (*take)(puck_frame frame));

/* Frames in such files are left out. */
bool puck_is_c_source(const char *file);

/* The program would then be killed, and lose its status and what its files have buffered. */
bool puck_frames_could_exhaust_memory(void);

#endif
