/* Files that vanish with the program unless they are given a name. A negative result is an error,
   as in disk.h. */
#ifndef PUCK_UNNAMED_H
#define PUCK_UNNAMED_H

#include <stdint.h>

/* The descriptor of a new file among the temporary ones. */
int puck_create_temporary(void);

/* The same where it can later become `path`. */
int puck_create_for(const char *path);

/* Others see either what had the name before, or all of this file. */
int32_t puck_give_name(int descriptor, const char *path);

/* Going past the limit on file size is then an error to report, like a full disk. */
void puck_survive_size_limit(void);

/* Writes all that remains of the source to the target. Either may be a pipe. */
int32_t puck_copy(int source, int target);

#endif
