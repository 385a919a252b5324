/* Files that vanish with the program unless they are given a name, and changes of names. Windows
   keeps a name for as long as its file is open, so such a file waits under a spare one. */
#ifndef PUCK_WINDOWS_UNNAMED_H
#define PUCK_WINDOWS_UNNAMED_H

#include "system.h"

/* Listings leave out the names that start like this. */
#define PUCK_SPARE_NAME L".puck-spare-"

/* The handle of a new file where it can later become `path`; for "", among the temporary files. */
int32_t puck_create_for(const char *path);

/* Others see either what had the name before, or all of this file. */
int32_t puck_give_name(HANDLE file, const char *path);

/* These take a handle that has the right to DELETE, and work even if the files are open. */
int32_t puck_rename(HANDLE file, const wchar_t *full);
int32_t puck_remove(HANDLE file);

/* Writes all that remains of the source to the target. Either may be a pipe. */
int32_t puck_copy(HANDLE source, HANDLE target);

#endif
