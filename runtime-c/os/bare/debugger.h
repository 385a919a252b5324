/* The services of a debugger or an emulator. semihosting.c asks for them; a board on its own does
   without. */
#ifndef PUCK_DEBUGGER_H
#define PUCK_DEBUGGER_H

#include <stddef.h>
#include <stdint.h>

enum puck_channel { PUCK_INPUT, PUCK_OUTPUT, PUCK_ERRORS };

#ifdef PUCK_HAS_DEBUGGER
void puck_debugger_write(enum puck_channel channel, const char *bytes, size_t count);

/* Waits for at least one byte; 0 at the end. */
size_t puck_debugger_read(char *bytes, size_t room);

/* Words between blanks. A backslash makes the next character part of a word, and is itself none. */
const char *puck_debugger_command_line(void);

/* Returns if there is nobody to tell. */
void puck_debugger_exit(int32_t status);
#else
static inline void puck_debugger_write(enum puck_channel channel, const char *bytes, size_t count) {
  (void)channel;
  (void)bytes;
  (void)count;
}

static inline size_t puck_debugger_read(char *bytes, size_t room) {
  (void)bytes;
  (void)room;
  return 0;
}

static inline const char *puck_debugger_command_line(void) { return ""; }

static inline void puck_debugger_exit(int32_t status) { (void)status; }
#endif

#endif
