/* Child processes. A negative result is an error, as in core/failure.h. */
#ifndef PUCK_CHILD_H
#define PUCK_CHILD_H

#include <stdint.h>

/* `words` holds the program and its arguments and then the NAME=VALUE settings, each ended by a 0.
   An empty folder is the current one. Bit i of `piped` asks for a pipe as standard stream i, and
   handles[i] is then its other end. Returns the number of the child. */
int32_t puck_child_start(const char *words, int32_t argument_count, int32_t setting_count,
                         const char *folder, uint32_t piped, int32_t handles[3]);

/* Returns the exit status, or 256 plus the signal that ended the child. */
int32_t puck_child_wait(int32_t child, int32_t patience);

int32_t puck_child_kill(int32_t child);

#endif
