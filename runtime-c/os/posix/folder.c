#define _DEFAULT_SOURCE
#include "os/hosted/folder.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "handles.h"

int32_t puck_folder_delete(const char *path) { return unlink(path) == 0 ? 0 : -errno; }

int32_t puck_folder_rename(const char *from, const char *to) {
  return puck_handles_follow_rename(from, to);
}

int32_t puck_folder_make(const char *path) {
  char part[PATH_MAX];
  if (snprintf(part, sizeof part, "%s/", path) >= PATH_MAX) {
    return -ENAMETOOLONG;
  }
  for (char *slash = strchr(part + 1, '/'); slash != NULL; slash = strchr(slash + 1, '/')) {
    *slash = '\0';
    if (access(part, F_OK) != 0 && mkdir(part, ACCESSPERMS) != 0 && errno != EEXIST) {
      return -errno;
    }
    *slash = '/';
  }
  return 0;
}

int32_t puck_folder_same(const char *a, const char *b) {
  struct stat first;
  struct stat second;
  return stat(a, &first) == 0 && stat(b, &second) == 0 && first.st_dev == second.st_dev &&
         first.st_ino == second.st_ino;
}

int32_t puck_folder_list(const char *path, void **listing) {
  int folder = puck_open(path, O_RDONLY | O_DIRECTORY, 0);
  *listing = folder < 0 ? NULL : fdopendir(folder);
  int32_t error = *listing == NULL ? -errno : 0;
  if (error < 0 && folder >= 0) {
    (void)close(folder);
  }
  return error;
}

static bool describe(int folder, const char *name, puck_folder_entry *entry) {
  struct stat status;
  if (strcmp(name, ".") == 0 || strcmp(name, "..") == 0 || fstatat(folder, name, &status, 0) != 0) {
    return false;
  }
  entry->length = status.st_size;
  entry->modified = (int64_t)status.st_mtime * 1000;
  entry->is_folder = S_ISDIR(status.st_mode);
  entry->is_writable = faccessat(folder, name, W_OK, 0) == 0;
  (void)snprintf(entry->name, sizeof entry->name, "%s", name);
  return S_ISDIR(status.st_mode) || S_ISREG(status.st_mode);
}

int32_t puck_folder_next(void *listing, puck_folder_entry *entry) {
  int folder = dirfd(listing);
  const struct dirent *next = NULL;
  while (folder >= 0 && (next = readdir(listing)) != NULL) {
    if (describe(folder, next->d_name, entry)) {
      return 1;
    }
  }
  (void)closedir(listing);
  return 0;
}
