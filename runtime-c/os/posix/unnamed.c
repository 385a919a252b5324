#define _DEFAULT_SOURCE
#include "unnamed.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/platform.h"
#include "descriptor.h"
#include "handles.h"
#include "system.h"

#define USUAL_MODE 0666
#define PRIVATE_MODE 0600
#define COPY_CHUNK 16384
#define MOST_LINKS 40

/* Where a path leads, even if nothing is there yet. */
typedef struct {
  char path[PATH_MAX];
  int stream; /* the program's own descriptor that it names, or -1 */
  bool exists;
  struct stat status;
} destination;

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

static int create_spare(const char *path, mode_t mode, char name[PATH_MAX]) {
  int descriptor = -1;
  do {
    if (spare_name(path, name)) {
      descriptor = puck_open(name, O_RDWR | O_CREAT | O_EXCL, mode);
    }
  } while (descriptor < 0 && errno == EEXIST);
  return checked(descriptor);
}

void puck_survive_size_limit(void) {
  struct sigaction action;
  if (sigaction(SIGXFSZ, NULL, &action) == 0 && action.sa_handler == SIG_DFL) {
    (void)signal(SIGXFSZ, SIG_IGN);
  }
}

static int create_beside(const char *path) {
  char name[PATH_MAX];
  puck_survive_size_limit();
  if (snprintf(name, sizeof name, "%.*s.", folder_length(path), path) < PATH_MAX) {
    int unnamed = puck_descriptor_above_streams(puck_system_create_unnamed(name, USUAL_MODE));
    if (unnamed >= 0) {
      return unnamed;
    }
  }
  int descriptor = create_spare(path, PRIVATE_MODE, name);
  if (descriptor >= 0) {
    (void)unlink(name);
  }
  return descriptor;
}

int puck_create_temporary(void) {
  const char *folder = getenv("TMPDIR");
  char path[PATH_MAX];
  (void)snprintf(path, sizeof path, "%s/", folder != NULL && *folder != '\0' ? folder : P_tmpdir);
  return create_beside(path);
}

static int stream_named(const char *path) {
  if (strcmp(path, "/dev/stdout") == 0) {
    return STDOUT_FILENO;
  }
  return strcmp(path, "/dev/stderr") == 0 ? STDERR_FILENO : puck_system_descriptor_named(path);
}

/* A symbolic link stays, and the file that it leads to is made or replaced. */
static int32_t follow(const char *path, destination *end) {
  if (snprintf(end->path, PATH_MAX, "%s", path) >= PATH_MAX) {
    return -ENAMETOOLONG;
  }
  for (int links = 0; links < MOST_LINKS; links++) {
    char text[PATH_MAX];
    end->stream = stream_named(end->path);
    ssize_t length = end->stream >= 0 ? -1 : readlink(end->path, text, sizeof text);
    if (length <= 0) {
      end->exists = stat(end->path, &end->status) == 0;
      return 0;
    }
    int kept = text[0] == '/' ? 0 : folder_length(end->path);
    if (kept + length >= PATH_MAX) {
      return -ENAMETOOLONG;
    }
    memcpy(end->path + kept, text, (size_t)length);
    end->path[kept + length] = '\0';
  }
  return -ELOOP;
}

static bool is_special(const char *path) {
  struct stat status;
  return stat(path, &status) == 0 && !S_ISREG(status.st_mode) && !S_ISDIR(status.st_mode);
}

int puck_create_for(const char *path) {
  destination end;
  int32_t error = follow(path, &end);
  if (error < 0) {
    return create_beside(path);
  }
  return end.stream >= 0 || is_special(path) ? puck_create_temporary() : create_beside(end.path);
}

int32_t puck_copy(int source, int target) {
  char bytes[COPY_CHUNK];
  for (;;) {
    ssize_t count = puck_descriptor_read(source, bytes, sizeof bytes);
    if (count <= 0) {
      return checked((int)count);
    }
    if (!puck_descriptor_write(target, bytes, (size_t)count)) {
      return -errno;
    }
  }
}

static int32_t copy_whole(int source, int target) {
  return lseek(source, 0, SEEK_SET) < 0 ? -errno : puck_copy(source, target);
}

static int32_t send_to(int source, const char *path) {
  int target = checked(puck_open(path, O_WRONLY, 0));
  if (target < 0) {
    return target;
  }
  int32_t error = copy_whole(source, target);
  int32_t closed = checked(close(target));
  return error < 0 ? error : closed;
}

/* As far as this process may. The bits that lend the owner's rights stay only with the owner. */
static void inherit(int descriptor, const destination *old) {
  bool whole = fchown(descriptor, old->status.st_uid, old->status.st_gid) == 0;
  if (!whole) {
    (void)!fchown(descriptor, (uid_t)-1, old->status.st_gid);
  }
  puck_system_copy_attributes(old->path, descriptor);
  (void)fchmod(descriptor, old->status.st_mode & (whole ? ALLPERMS : ACCESSPERMS));
}

/* Gives the file a spare name beside its destination. Where the system cannot, a copy takes its
   place. */
static int32_t name_beside(int descriptor, const destination *end, char name[PATH_MAX]) {
  if (spare_name(end->path, name) && puck_system_name_file(descriptor, name)) {
    return 0;
  }
  int twin = create_spare(end->path, end->exists ? PRIVATE_MODE : USUAL_MODE, name);
  if (twin < 0) {
    return twin;
  }
  int32_t error = copy_whole(descriptor, twin);
  if (error == 0) {
    error = checked(dup2(twin, descriptor) < 0 ? -1 : fcntl(descriptor, F_SETFD, FD_CLOEXEC));
  }
  (void)close(twin);
  if (error < 0) {
    (void)unlink(name);
  }
  return error;
}

static int32_t replace(int descriptor, const destination *end) {
  char name[PATH_MAX];
  if (end->exists) {
    (void)fchmod(descriptor, PRIVATE_MODE);
  }
  int32_t error = name_beside(descriptor, end, name);
  if (error < 0) {
    return error;
  }
  /* The old contents go only once the new ones would survive a power cut. */
  if (end->exists) {
    inherit(descriptor, end);
    error = checked(fsync(descriptor));
  }
  if (error == 0) {
    error = checked(rename(name, end->path));
  }
  if (error < 0) {
    (void)unlink(name);
  }
  return error;
}

int32_t puck_give_name(int descriptor, const char *path) {
  destination end;
  int32_t error = follow(path, &end);
  if (error < 0) {
    return error;
  }
  /* A device or a pipe is written to, never replaced. So is a file that output is redirected to. */
  if (end.stream >= 0 || is_special(path)) {
    puck_output_flush();
    return end.stream >= 0 ? copy_whole(descriptor, end.stream) : send_to(descriptor, path);
  }
  if (end.exists && S_ISDIR(end.status.st_mode)) {
    return -EISDIR;
  }
  return end.exists && access(end.path, W_OK) != 0 ? -errno : replace(descriptor, &end);
}
