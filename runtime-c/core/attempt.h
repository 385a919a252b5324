/* Calls that give their trap back. They need an operating system. */
#ifndef PUCK_ATTEMPT_H
#define PUCK_ATTEMPT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define PUCK_TRAP_ROOM 8192

typedef struct {
  bool is_open; /* from the start of a trap to its end */
  size_t length;
  char text[PUCK_TRAP_ROOM];
} puck_trap_record;

/* If set, it takes the report of a trap in place of standard error. */
extern puck_trap_record *puck_caught_trap;

/* Calls body(data). Returns 0, or the exit status of the trap that ended the call. Attempts may be
   nested. HALT(0) is no trap, and still ends the program. */
int32_t puck_attempt(void (*body)(void *data), void *data);

/* Copies what fits of the report of the trap that was caught last, with its call stack and a 0X.
   Returns the whole length. */
int32_t puck_attempt_report(char *text, int32_t room);

#endif
