/* A library in a C program for bare metal. That program may define the last two functions anew, and
   also puck_board_console, puck_board_input and puck_board_trap of board.h. */
#ifndef PUCK_BARE_LIBRARY_H
#define PUCK_BARE_LIBRARY_H

#include <stddef.h>

/* Runs the module bodies, unless that has been done. */
void puck_library_start(void);

/* The memory for NEW, aligned to 8 bytes. */
void *puck_library_heap(size_t *size);

/* The end of the stack that the collector scans. */
const void *puck_library_stack_top(void);

#endif
