#define _GNU_SOURCE
#include "disk.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/platform.h"
#include "system.h"

#define USUAL_MODE 0666
#define PERMISSIONS 0777
#define COPY_CHUNK 16384

static int32_t checked(int result) { return result < 0 ? -errno : result; }

/* The length of the folder in a path, with its slash. */
static int folder_length(const char *path) {
  const char *slash = strrchr(path, '/');
  return slash == NULL ? 0 : (int)(slash + 1 - path);
}

/* A name in the folder of `path` that this process has not used before. */
static bool spare_name(const char *path, char name[PATH_MAX]) {
  static unsigned serial;
  errno = ENAMETOOLONG;
  return snprintf(name, PATH_MAX, "%.*s.puck-%ld-%u", folder_length(path), path, (long)getpid(),
                  serial++) < PATH_MAX;
}

static int32_t create_spare(const char *path, mode_t mode, char name[PATH_MAX]) {
  int handle = -1;
  do {
    if (spare_name(path, name)) {
      handle = open(name, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, mode);
    }
  } while (handle < 0 && errno == EEXIST);
  return checked(handle);
}

static int32_t create_beside(const char *path) {
  char name[PATH_MAX];
  if (snprintf(name, sizeof name, "%.*s.", folder_length(path), path) < PATH_MAX) {
    int unnamed = puck_system_create_unnamed(name, USUAL_MODE);
    if (unnamed >= 0) {
      return unnamed;
    }
  }
  int32_t handle = create_spare(path, S_IRUSR | S_IWUSR, name);
  if (handle >= 0) {
    (void)unlink(name);
  }
  return handle;
}

static int32_t create_temporary(void) {
  const char *folder = getenv("TMPDIR");
  char path[PATH_MAX];
  (void)snprintf(path, sizeof path, "%s/", folder != NULL && *folder != '\0' ? folder : P_tmpdir);
  return create_beside(path);
}

/* Copies what remains of the source. Either may be a pipe. */
static int32_t copy(int source, int target) {
  char bytes[COPY_CHUNK];
  for (;;) {
    ssize_t count = TEMP_FAILURE_RETRY(read(source, bytes, sizeof bytes));
    if (count <= 0) {
      return checked((int)count);
    }
    for (ssize_t done = 0, step = 0; done < count; done += step) {
      step = TEMP_FAILURE_RETRY(write(target, bytes + done, (size_t)(count - done)));
      if (step < 0) {
        return -errno;
      }
    }
  }
}

/* A pipe has no positions, so all that comes through it is kept in a temporary file. */
static int32_t open_pipe(const char *path) {
  int32_t source = checked(open(path, O_RDONLY | O_CLOEXEC));
  if (source < 0) {
    return source;
  }
  int32_t handle = create_temporary();
  int32_t error = handle < 0 ? handle : copy(source, handle);
  (void)close(source);
  if (error < 0 && handle >= 0) {
    (void)close(handle);
  }
  return error < 0 ? error : handle;
}

/* Going past the limit on file size is then an error to report, like a full disk. */
static void survive_size_limit(void) { (void)signal(SIGXFSZ, SIG_IGN); }

int32_t puck_disk_open(const char *path) {
  struct stat status;
  survive_size_limit();
  if (stat(path, &status) != 0) {
    return -errno;
  }
  if (S_ISFIFO(status.st_mode)) {
    return open_pipe(path);
  }
  if (!S_ISREG(status.st_mode)) {
    return S_ISDIR(status.st_mode) ? -EISDIR : -ENOTSUP;
  }
  int handle = open(path, O_RDWR | O_CLOEXEC);
  return checked(handle >= 0 ? handle : open(path, O_RDONLY | O_CLOEXEC));
}

/* The handle that the path is a name for, or -1. */
static int standard_stream(const char *path) {
  return strcmp(path, "/dev/stdout") == 0   ? STDOUT_FILENO
         : strcmp(path, "/dev/stderr") == 0 ? STDERR_FILENO
                                            : -1;
}

/* A device or a pipe is written to, never replaced. So is a file that output is redirected to. */
static bool is_stream(const char *path) {
  struct stat status;
  return standard_stream(path) >= 0 ||
         (stat(path, &status) == 0 && !S_ISREG(status.st_mode) && !S_ISDIR(status.st_mode));
}

/* A symbolic link stays, and the file that it leads to is replaced. */
static const char *resolve(const char *path, char resolved[PATH_MAX]) {
  struct stat status;
  bool link = lstat(path, &status) == 0 && S_ISLNK(status.st_mode);
  return link && realpath(path, resolved) != NULL ? resolved : path;
}

int32_t puck_disk_create(const char *path) {
  char resolved[PATH_MAX];
  survive_size_limit();
  return *path == '\0' || is_stream(path) ? create_temporary()
                                          : create_beside(resolve(path, resolved));
}

static int32_t copy_whole(int source, int target) {
  return lseek(source, 0, SEEK_SET) < 0 ? -errno : copy(source, target);
}

static int32_t publish_to_stream(int32_t handle, const char *path) {
  puck_output_flush();
  if (standard_stream(path) >= 0) {
    return copy_whole(handle, standard_stream(path));
  }
  int32_t target = checked(open(path, O_WRONLY | O_CLOEXEC));
  if (target < 0) {
    return target;
  }
  int32_t error = copy_whole(handle, target);
  int32_t closed = checked(close(target));
  return error < 0 ? error : closed;
}

/* Gives the file a spare name beside `path`. Where the system cannot, a copy takes its place. */
static int32_t name_beside(int32_t handle, const char *path, char name[PATH_MAX]) {
  if (spare_name(path, name) && puck_system_name_file(handle, name)) {
    return 0;
  }
  int32_t twin = create_spare(path, USUAL_MODE, name);
  if (twin < 0) {
    return twin;
  }
  int32_t error = copy_whole(handle, twin);
  if (error == 0) {
    error = checked(dup3(twin, handle, O_CLOEXEC));
  }
  (void)close(twin);
  if (error < 0) {
    (void)unlink(name);
  }
  return error < 0 ? error : 0;
}

int32_t puck_disk_publish(int32_t handle, const char *path) {
  if (is_stream(path)) {
    return publish_to_stream(handle, path);
  }
  char resolved[PATH_MAX];
  char name[PATH_MAX];
  struct stat old;
  path = resolve(path, resolved);
  bool replaces = stat(path, &old) == 0;
  if (replaces && S_ISDIR(old.st_mode)) {
    return -EISDIR;
  }
  if (replaces && access(path, W_OK) != 0) {
    return -errno;
  }
  int32_t error = name_beside(handle, path, name);
  if (error < 0) {
    return error;
  }
  /* The old contents go only once the new ones would survive a power cut. */
  if (replaces) {
    (void)fchmod(handle, old.st_mode & PERMISSIONS);
    error = checked(fsync(handle));
  }
  if (error == 0) {
    error = checked(rename(name, path));
  }
  if (error < 0) {
    (void)unlink(name);
  }
  return error;
}

int32_t puck_disk_writable(int32_t handle) {
  return (fcntl(handle, F_GETFL) & O_ACCMODE) == O_RDONLY ? -EACCES : 0;
}

int32_t puck_disk_read(int32_t handle, int64_t position, char *bytes, int32_t count) {
  int32_t done = 0;
  while (done < count) {
    ssize_t step =
        TEMP_FAILURE_RETRY(pread(handle, bytes + done, (size_t)(count - done), position + done));
    if (step <= 0) {
      return step < 0 ? -errno : done;
    }
    done += (int32_t)step;
  }
  return done;
}

int32_t puck_disk_write(int32_t handle, int64_t position, const char *bytes, int32_t count) {
  for (int32_t done = 0; done < count;) {
    ssize_t step =
        TEMP_FAILURE_RETRY(pwrite(handle, bytes + done, (size_t)(count - done), position + done));
    if (step < 0) {
      return -errno;
    }
    done += (int32_t)step;
  }
  return 0;
}

int32_t puck_disk_clear(int32_t handle) { return checked(ftruncate(handle, 0)); }

int64_t puck_disk_length(int32_t handle) {
  struct stat status;
  return fstat(handle, &status) == 0 ? status.st_size : -errno;
}

int32_t puck_disk_close(int32_t handle) { return checked(close(handle)); }

int64_t puck_disk_modified(int32_t handle) {
  struct stat status;
  return fstat(handle, &status) == 0 ? (int64_t)status.st_mtime * 1000 : 0;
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
