#define _DEFAULT_SOURCE
#include "os/hosted/disk.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "handles.h"
#include "unnamed.h"

/* A file that the system makes up claims to be empty, or as long as a page. */
#define LONGEST_CLAIM 65536
#define LONGEST_SNAPSHOT ((size_t)256 << 20)

static int32_t checked(int result) { return result < 0 ? -errno : result; }

static int32_t handle_for(int descriptor, const char *path) {
  return descriptor < 0 ? descriptor : puck_handle_add(descriptor, path);
}

/* A pipe has no positions, so all that comes through it is kept in a temporary file. */
static int open_pipe(const char *path) {
  int source = checked(puck_open(path, O_RDONLY, 0));
  if (source < 0) {
    return source;
  }
  int copy = puck_create_temporary();
  int32_t error = copy < 0 ? copy : puck_copy(source, copy);
  (void)close(source);
  if (error < 0 && copy >= 0) {
    (void)close(copy);
  }
  return error < 0 ? error : copy;
}

int32_t puck_disk_open(const char *path) {
  struct stat status;
  puck_survive_size_limit();
  if (stat(path, &status) != 0) {
    return -errno;
  }
  if (S_ISFIFO(status.st_mode)) {
    return handle_for(open_pipe(path), NULL);
  }
  if (!S_ISREG(status.st_mode)) {
    return S_ISDIR(status.st_mode) ? -EISDIR : -ENOTSUP;
  }
  bool generated = status.st_blocks == 0 && status.st_size <= LONGEST_CLAIM;
  /* Some of those files wait for the next event instead of ending. */
  int flags = generated ? O_NONBLOCK : 0;
  int descriptor = puck_open(path, O_RDWR | flags, 0);
  int32_t handle = handle_for(
      checked(descriptor >= 0 ? descriptor : puck_open(path, O_RDONLY | flags, 0)), path);
  if (handle >= 0) {
    puck_handle_file(handle)->generated = generated;
  }
  return handle;
}

int32_t puck_disk_create(const char *path) {
  return handle_for(*path == '\0' ? puck_create_temporary() : puck_create_for(path), NULL);
}

int32_t puck_disk_publish(int32_t handle, const char *path) {
  int descriptor = puck_handle_descriptor(handle, true);
  if (descriptor < 0) {
    return descriptor;
  }
  int32_t error = puck_give_name(descriptor, path);
  puck_handle_rename(handle, error < 0 ? NULL : path);
  return error;
}

int32_t puck_disk_writable(int32_t handle) {
  const puck_open_file *file = puck_handle_file(handle);
  return file != NULL && file->writable ? 0 : -EACCES;
}

/* Reads until there is no more, and counts in `done`. */
static int32_t read_at(int descriptor, int64_t position, char *bytes, size_t count, size_t *done) {
  while (*done < count) {
    ssize_t step = pread(descriptor, bytes + *done, count - *done, position + (int64_t)*done);
    if (step == 0 || (step < 0 && errno != EINTR)) {
      return checked((int)step);
    }
    *done += step < 0 ? 0 : (size_t)step;
  }
  return 0;
}

int32_t puck_disk_read(int32_t handle, int64_t position, char *bytes, int32_t count) {
  const puck_open_file *file = puck_handle_file(handle);
  size_t done = 0;
  if (file != NULL && file->snapshot != NULL) {
    if (position < (int64_t)file->snapshot_size) {
      size_t left = file->snapshot_size - (size_t)position;
      done = left < (size_t)count ? left : (size_t)count;
      memcpy(bytes, file->snapshot + position, done);
    }
    return (int32_t)done;
  }
  int descriptor = puck_handle_descriptor(handle, false);
  int32_t error =
      descriptor < 0 ? descriptor : read_at(descriptor, position, bytes, (size_t)count, &done);
  return error < 0 ? error : (int32_t)done;
}

static void drop_snapshot(puck_open_file *file) {
  free(file->snapshot);
  file->snapshot = NULL;
}

static int descriptor_for_change(int32_t handle) {
  int descriptor = puck_handle_descriptor(handle, true);
  if (descriptor >= 0) {
    drop_snapshot(puck_handle_file(handle));
  }
  return descriptor;
}

int32_t puck_disk_write(int32_t handle, int64_t position, const char *bytes, int32_t count) {
  int descriptor = descriptor_for_change(handle);
  for (int32_t done = 0; descriptor >= 0 && done < count;) {
    ssize_t step = pwrite(descriptor, bytes + done, (size_t)(count - done), position + done);
    if (step < 0 && errno != EINTR) {
      return -errno;
    }
    done += step < 0 ? 0 : (int32_t)step;
  }
  return descriptor < 0 ? descriptor : 0;
}

int32_t puck_disk_clear(int32_t handle) {
  int descriptor = descriptor_for_change(handle);
  return descriptor < 0 ? descriptor : checked(ftruncate(descriptor, 0));
}

/* Only reading finds the length, and the bytes could be others the next time. A file that cannot be
   read keeps the length that it claims, since it may be there to be written. */
static int64_t take_snapshot(puck_open_file *file, int descriptor, int64_t claimed) {
  size_t size = 0;
  int32_t error = 0;
  drop_snapshot(file);
  for (size_t room = 4096; error == 0 && (file->snapshot == NULL || size == room / 2); room *= 2) {
    char *grown = room > LONGEST_SNAPSHOT ? NULL : realloc(file->snapshot, room);
    if (grown == NULL) {
      drop_snapshot(file);
      return -EFBIG;
    }
    file->snapshot = grown;
    error = read_at(descriptor, 0, grown, room, &size);
  }
  file->snapshot_size = size;
  if ((int64_t)size == claimed || (error < 0 && error != -EAGAIN)) {
    drop_snapshot(file);
    return claimed;
  }
  return (int64_t)size;
}

int64_t puck_disk_length(int32_t handle) {
  struct stat status;
  int descriptor = puck_handle_descriptor(handle, false);
  if (descriptor < 0 || fstat(descriptor, &status) != 0) {
    return descriptor < 0 ? descriptor : -errno;
  }
  puck_open_file *file = puck_handle_file(handle);
  file->generated = file->generated && status.st_blocks == 0 && status.st_size <= LONGEST_CLAIM;
  if (!file->generated) {
    drop_snapshot(file);
  }
  return file->generated ? take_snapshot(file, descriptor, status.st_size) : status.st_size;
}

int32_t puck_disk_close(int32_t handle) { return puck_handle_close(handle); }

int64_t puck_disk_modified(int32_t handle) {
  struct stat status;
  return fstat(puck_handle_descriptor(handle, false), &status) == 0
             ? (int64_t)status.st_mtime * 1000
             : 0;
}

void puck_disk_reason(int32_t error, char *text, int32_t room) {
  (void)snprintf(text, (size_t)room, "%s", strerror(-error));
}

int32_t puck_disk_result(int32_t error) {
  static const struct {
    int number;
    int32_t result;
  } results[] = {{0, 0},       {EINVAL, 1},  {ENAMETOOLONG, 1}, {EISDIR, 1},  {ENOENT, 2},
                 {ENOTDIR, 2}, {EEXIST, 3},  {ENOTEMPTY, 3},    {EROFS, 4},   {EACCES, 6},
                 {EPERM, 6},   {ENOMEM, 80}, {ENOSPC, 81},      {EDQUOT, 81}, {EFBIG, 81},
                 {EMFILE, 81}, {ENFILE, 81}};
  const int32_t other = 5;
  for (size_t i = 0; i < sizeof results / sizeof *results; i++) {
    if (results[i].number == -error) {
      return results[i].result;
    }
  }
  return other;
}
