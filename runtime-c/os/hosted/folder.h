/* Names in the file system. A negative result is an error, as in disk.h. */
#ifndef PUCK_FOLDER_H
#define PUCK_FOLDER_H

#include <stdint.h>

#define PUCK_NAME_ROOM 1024

typedef struct {
  int64_t length;
  int64_t modified; /* in milliseconds since 1970 */
  int32_t is_folder;
  int32_t is_writable;
  char name[PUCK_NAME_ROOM];
} puck_folder_entry;

int32_t puck_folder_delete(const char *path);
int32_t puck_folder_rename(const char *from, const char *to);

/* Makes a folder, and those above it, unless they exist. */
int32_t puck_folder_make(const char *path);

/* 1 if both paths lead to one existing file, else 0. */
int32_t puck_folder_same(const char *a, const char *b);

/* Lists the files and folders in a folder. puck_folder_next returns 1 for each, and then ends the
   listing and returns 0. */
int32_t puck_folder_list(const char *path, void **listing);
int32_t puck_folder_next(void *listing, puck_folder_entry *entry);

#endif
