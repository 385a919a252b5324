/* What a name in the file system stands for, links included. A negative result is an error, as in
   core/failure.h. */
#ifndef PUCK_ENTRY_H
#define PUCK_ENTRY_H

#include <stdint.h>

enum { PUCK_ENTRY_FILE, PUCK_ENTRY_FOLDER, PUCK_ENTRY_LINK, PUCK_ENTRY_OTHER };

typedef struct {
  int64_t size;
  int64_t modified;       /* in milliseconds since 1970 */
  int64_t device, serial; /* together they tell one file from all others */
  int32_t kind;
} puck_entry;

int32_t puck_entry_describe(const char *path, int32_t follows_link, puck_entry *entry);

/* Removes a file, a link or an empty folder. */
int32_t puck_entry_remove(const char *path);

/* Returns 1 with the next name of a listing from puck_folder_list, or else ends the listing. */
int32_t puck_entry_next(void *listing, char *name, int32_t room);

/* These store a path with its 0X. */
int32_t puck_entry_link_target(const char *path, char *target, int32_t room);
int32_t puck_entry_current_folder(char *path, int32_t room);

#endif
