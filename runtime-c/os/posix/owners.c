#define _DEFAULT_SOURCE
#include "owners.h"

#include <errno.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sysexits.h>

typedef struct {
  void *owner;
  dev_t device;
  ino_t inode;
} entry;

/* By handle. */
static entry *entries;
static size_t capacity;
static int32_t (*settle_owner)(void *owner);

int32_t puck_owner_set(int32_t handle, void *owner) {
  struct stat status = {0};
  if (owner != NULL && fstat(handle, &status) != 0) {
    return -errno;
  }
  if ((size_t)handle >= capacity) {
    size_t wanted = 2 * (size_t)handle + 1;
    entry *grown = realloc(entries, wanted * sizeof *grown);
    if (grown == NULL) {
      return -ENOMEM;
    }
    memset(grown + capacity, 0, (wanted - capacity) * sizeof *grown);
    entries = grown;
    capacity = wanted;
  }
  entries[handle] = (entry){owner, status.st_dev, status.st_ino};
  return 0;
}

void *puck_owner_find(int32_t handle) {
  struct stat status;
  if (fstat(handle, &status) == 0) {
    for (size_t i = 0; i < capacity; i++) {
      if (entries[i].inode == status.st_ino && entries[i].device == status.st_dev) {
        return entries[i].owner;
      }
    }
  }
  return NULL;
}

static void settle_all(void) {
  bool failed = false;
  for (size_t i = 0; i < capacity; i++) {
    failed |= entries[i].owner != NULL && settle_owner(entries[i].owner) < 0;
  }
  if (failed) {
    _Exit(EX_IOERR);
  }
}

void puck_owners_at_exit(int32_t (*settle)(void *owner)) {
  if (settle_owner == NULL && atexit(settle_all) == 0) {
    settle_owner = settle;
  }
}
