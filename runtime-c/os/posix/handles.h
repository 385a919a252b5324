/* The files that a program has open, of which there may be more than it can have descriptors. When
   those get short, the file that has waited longest gives up its own until it is used again. A
   negative result is an error, as in disk.h. */
#ifndef PUCK_HANDLES_H
#define PUCK_HANDLES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <sys/types.h>

typedef struct {
  void *owner; /* see owners.h */
  bool writable;
  bool generated; /* the system may make up the contents as they are read, as in /proc */
  char *snapshot; /* those contents, or NULL */
  size_t snapshot_size;
} puck_open_file;

/* As open, but it makes room if need be, and the result is never a standard stream's number. */
int puck_open(const char *path, int flags, mode_t mode);

/* After a call has failed: whether that was for want of a descriptor, and one is free now. */
bool puck_handles_make_room(void);

/* Takes over a descriptor. Only a file with a path, which may be NULL, can do without it. */
int32_t puck_handle_add(int descriptor, const char *path);

/* Notes the path, or NULL, of a file that had none. Its descriptor may stand for a copy by now. */
void puck_handle_rename(int32_t handle, const char *path);

int32_t puck_handle_close(int32_t handle);

/* Valid until the next file is opened or used. */
int puck_handle_descriptor(int32_t handle, bool writing);

/* NULL if there is no such handle. Valid until the next one is added. */
puck_open_file *puck_handle_file(int32_t handle);

/* All handles are less than this. */
int32_t puck_handle_limit(void);

/* The owner of any handle of the same file, or NULL. */
void *puck_handle_find_owner(int32_t handle);

/* As rename, and open files can be found again afterwards. */
int32_t puck_handles_follow_rename(const char *from, const char *to);

#endif
