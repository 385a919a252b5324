#define _DEFAULT_SOURCE
#include "handles.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include "descriptor.h"
#include "unnamed.h"

#define BUCKETS 1024
#define NONE (-1)

/* Well below the number of mappings that a process may have. */
#define MOST_MAPPINGS 16384

typedef struct {
  puck_open_file file;
  bool used;
  int descriptor; /* NONE while it is parked */
  int error;      /* of closing that, for the next user */
  char *path;     /* a real one while it is parked; NULL if it cannot be parked */
  dev_t device;
  ino_t inode;
  void *mapping; /* keeps the bytes of a parked file, should that lose its name */
  size_t length;
  bool is_copy; /* of such bytes */
  bool recent;
  int32_t next; /* in its bucket, or among the free ones */
} entry;

static entry *entries;
static int32_t capacity, first_free = NONE;
static int32_t buckets[BUCKETS]; /* one more than the first handle of each */
static size_t mappings, mapped_bytes;

static entry *entry_of(int32_t handle) {
  return handle >= 0 && handle < capacity && entries[handle].used ? &entries[handle] : NULL;
}

static bool is_same(const entry *e, const struct stat *status) {
  return e->device == status->st_dev && e->inode == status->st_ino;
}

static void map(entry *e, off_t length) {
  if (mappings < MOST_MAPPINGS && (uint64_t)length < SIZE_MAX / 8 - mapped_bytes) {
    void *mapping = mmap(NULL, (size_t)length + 1, PROT_READ, MAP_SHARED, e->descriptor, 0);
    if (mapping != MAP_FAILED) {
      e->mapping = mapping;
      e->length = (size_t)length;
      mappings++;
      mapped_bytes += e->length;
    }
  }
}

static void unmap(entry *e) {
  if (e->mapping != NULL) {
    (void)munmap(e->mapping, e->length + 1);
    e->mapping = NULL;
    mappings--;
    mapped_bytes -= e->length;
  }
}

static bool park(entry *e) {
  struct stat status;
  char *real = realpath(e->path, NULL);
  free(e->path);
  e->path = NULL;
  if (real == NULL || stat(real, &status) != 0 || !is_same(e, &status)) {
    free(real);
    return false;
  }
  e->path = real;
  map(e, status.st_size);
  e->error = close(e->descriptor) == 0 ? 0 : -errno;
  e->descriptor = NONE;
  return true;
}

/* A file that was used since the hand last came by is passed over once. */
static bool park_one(void) {
  static int32_t hand;
  for (int64_t step = 0; step < 2 * (int64_t)capacity; step++) {
    hand = (hand + 1) % capacity;
    entry *e = &entries[hand];
    if (e->used && e->descriptor != NONE && e->path != NULL && !e->recent && park(e)) {
      return true;
    }
    e->recent = false;
  }
  return false;
}

bool puck_handles_make_room(void) {
  int cause = errno;
  bool made = (cause == EMFILE || cause == ENFILE) && park_one();
  errno = cause;
  return made;
}

/* The last few descriptors are left to the rest of the program. */
static void keep_reserve(int descriptor) {
  static struct rlimit limit;
  if (limit.rlim_cur == 0 && getrlimit(RLIMIT_NOFILE, &limit) != 0) {
    return;
  }
  if ((rlim_t)descriptor >= limit.rlim_cur - (limit.rlim_cur / 8)) {
    (void)park_one();
  }
}

int puck_open(const char *path, int flags, mode_t mode) {
  int descriptor = NONE;
  do {
    descriptor = puck_descriptor_above_streams(open(path, flags | O_CLOEXEC, mode));
  } while (descriptor < 0 && (errno == EINTR || puck_handles_make_room()));
  return descriptor;
}

static bool grow(void) {
  int32_t wanted = (2 * capacity) + 8;
  entry *grown = realloc(entries, (size_t)wanted * sizeof *grown);
  if (grown == NULL) {
    return false;
  }
  entries = grown;
  for (int32_t i = wanted - 1; i >= capacity; i--) {
    entries[i] = (entry){.next = first_free};
    first_free = i;
  }
  capacity = wanted;
  return true;
}

static void enlist(int32_t handle, int descriptor, const char *path) {
  struct stat status = {0};
  (void)fstat(descriptor, &status);
  keep_reserve(descriptor);
  entry *e = &entries[handle];
  int32_t *bucket = &buckets[status.st_ino % BUCKETS];
  *e = (entry){.file = e->file,
               .used = true,
               .descriptor = descriptor,
               .path = path == NULL ? NULL : strdup(path),
               .device = status.st_dev,
               .inode = status.st_ino,
               .recent = true,
               .next = *bucket - 1};
  *bucket = handle + 1;
}

static void strike_off(int32_t handle) {
  entry *e = &entries[handle];
  int32_t *bucket = &buckets[e->inode % BUCKETS];
  if (*bucket == handle + 1) {
    *bucket = e->next + 1;
  } else {
    entry *before = &entries[*bucket - 1];
    while (before->next != handle) {
      before = &entries[before->next];
    }
    before->next = e->next;
  }
  unmap(e);
  free(e->path);
  e->used = false;
}

int32_t puck_handle_add(int descriptor, const char *path) {
  if (first_free == NONE && !grow()) {
    (void)close(descriptor);
    return -ENOMEM;
  }
  int32_t handle = first_free;
  first_free = entries[handle].next;
  entries[handle].file =
      (puck_open_file){.writable = (fcntl(descriptor, F_GETFL) & O_ACCMODE) != O_RDONLY};
  enlist(handle, descriptor, path);
  return handle;
}

void puck_handle_rename(int32_t handle, const char *path) {
  strike_off(handle);
  enlist(handle, entries[handle].descriptor, path);
}

int32_t puck_handle_close(int32_t handle) {
  entry *e = entry_of(handle);
  if (e == NULL) {
    return -EBADF;
  }
  strike_off(handle);
  free(e->file.snapshot);
  e->next = first_free;
  first_free = handle;
  return e->descriptor == NONE || close(e->descriptor) == 0 ? e->error : -errno;
}

/* The file may live on under a name that is not known, so a change to the copy would be lost. */
static int recover(entry *e) {
  if (e->mapping == NULL) {
    return -ESTALE;
  }
  int copy = puck_create_temporary();
  if (copy >= 0 && !puck_descriptor_write(copy, e->mapping, e->length)) {
    int error = -errno;
    (void)close(copy);
    return error;
  }
  e->is_copy = copy >= 0;
  return copy;
}

static int wake(entry *e) {
  struct stat status;
  bool is_there = stat(e->path, &status) == 0 && is_same(e, &status);
  int descriptor = is_there ? puck_open(e->path, e->file.writable ? O_RDWR : O_RDONLY, 0) : NONE;
  if (is_there && descriptor < 0) {
    return -errno;
  }
  if (is_there && (fstat(descriptor, &status) != 0 || !is_same(e, &status))) {
    (void)close(descriptor);
    is_there = false;
  }
  descriptor = is_there ? descriptor : recover(e);
  if (descriptor >= 0) {
    keep_reserve(descriptor);
    e->descriptor = descriptor;
  }
  /* A copy keeps the mapping, or a new file could get the same inode. */
  if (is_there) {
    unmap(e);
  }
  return descriptor;
}

int puck_handle_descriptor(int32_t handle, bool writing) {
  entry *e = entry_of(handle);
  if (e == NULL) {
    return -EBADF;
  }
  e->recent = true;
  int descriptor = e->error < 0 ? e->error : e->descriptor == NONE ? wake(e) : e->descriptor;
  e->error = 0;
  return writing && e->is_copy ? -ESTALE : descriptor;
}

puck_open_file *puck_handle_file(int32_t handle) {
  entry *e = entry_of(handle);
  return e == NULL ? NULL : &e->file;
}

int32_t puck_handle_limit(void) { return capacity; }

void *puck_handle_find_owner(int32_t handle) {
  const entry *e = entry_of(handle);
  for (int32_t i = e == NULL ? NONE : buckets[e->inode % BUCKETS] - 1; i != NONE;
       i = entries[i].next) {
    if (entries[i].inode == e->inode && entries[i].device == e->device &&
        entries[i].file.owner != NULL) {
      return entries[i].file.owner;
    }
  }
  return NULL;
}

static void replace_start(entry *e, size_t length, const char *start) {
  size_t room = strlen(start) + strlen(e->path + length) + 1;
  char *path = malloc(room);
  if (path != NULL) {
    (void)snprintf(path, room, "%s%s", start, e->path + length);
    free(e->path);
    e->path = path;
  }
}

static void follow_file(const struct stat *status, const char *path) {
  for (int32_t i = buckets[status->st_ino % BUCKETS] - 1; i != NONE; i = entries[i].next) {
    if (entries[i].path != NULL && is_same(&entries[i], status)) {
      replace_start(&entries[i], strlen(entries[i].path), path);
    }
  }
}

static void follow_folder(const char *old, const char *path) {
  size_t length = strlen(old);
  for (entry *e = entries; e < entries + capacity; e++) {
    if (e->used && e->path != NULL && strncmp(e->path, old, length) == 0 &&
        e->path[length] == '/') {
      replace_start(e, length, path);
    }
  }
}

int32_t puck_handles_follow_rename(const char *from, const char *to) {
  struct stat status;
  char old[PATH_MAX];
  char path[PATH_MAX];
  bool known = capacity > 0 && lstat(from, &status) == 0 && realpath(from, old) != NULL;
  if (rename(from, to) != 0) {
    return -errno;
  }
  if (known && realpath(to, path) != NULL) {
    if (S_ISDIR(status.st_mode)) {
      follow_folder(old, path);
    } else {
      follow_file(&status, path);
    }
  }
  return 0;
}
