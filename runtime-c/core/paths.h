/* How the system spells paths. */
#ifndef PUCK_PATHS_H
#define PUCK_PATHS_H

#include <stdint.h>

/* 1 for a slash, and on Windows for a backslash too. */
int32_t puck_path_is_separator(int32_t byte);

/* The length of the start of a path that names a drive, such as C: or \\server\share. It is 0
   except on Windows. */
int32_t puck_path_drive_length(const char *path, int32_t length);

#endif
