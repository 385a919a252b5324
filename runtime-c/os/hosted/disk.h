/* Files with random access. A negative result is an error, which puck_disk_reason explains. */
#ifndef PUCK_DISK_H
#define PUCK_DISK_H

#include <stdint.h>

/* The handle of an existing file, for writing too if that is allowed. */
int32_t puck_disk_open(const char *path);

/* The handle of a new file without a name, where it can later become `path`; for "", among the
   temporary files. It vanishes with the program, however that ends. */
int32_t puck_disk_create(const char *path);

/* Gives a created file its name. Others see either what had the name before, or all of this. */
int32_t puck_disk_publish(int32_t handle, const char *path);

/* 0 if the handle was opened for writing. */
int32_t puck_disk_writable(int32_t handle);

/* Reads less than `count` only at the end of the file. */
int32_t puck_disk_read(int32_t handle, int64_t position, char *bytes, int32_t count);
int32_t puck_disk_write(int32_t handle, int64_t position, const char *bytes, int32_t count);
int32_t puck_disk_clear(int32_t handle);
int64_t puck_disk_length(int32_t handle);
int32_t puck_disk_close(int32_t handle);

/* In milliseconds since 1970. */
int64_t puck_disk_modified(int32_t handle);

void puck_disk_reason(int32_t error, char *text, int32_t room);

/* The error as one of the result codes in docs/library/files.md. */
int32_t puck_disk_result(int32_t error);

#endif
