#define _DEFAULT_SOURCE
#include "os/hosted/entry.h"

#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static int32_t kind_of(mode_t mode) {
  if (S_ISREG(mode)) {
    return PUCK_ENTRY_FILE;
  }
  if (S_ISDIR(mode)) {
    return PUCK_ENTRY_FOLDER;
  }
  return S_ISLNK(mode) ? PUCK_ENTRY_LINK : PUCK_ENTRY_OTHER;
}

int32_t puck_entry_describe(const char *path, int32_t follows_link, puck_entry *entry) {
  struct stat status;
  if ((follows_link ? stat(path, &status) : lstat(path, &status)) != 0) {
    return -errno;
  }
  *entry = (puck_entry){
      .size = status.st_size,
      .modified = (int64_t)status.st_mtim.tv_sec * 1000 + status.st_mtim.tv_nsec / 1000000,
      .device = (int64_t)status.st_dev,
      .serial = (int64_t)status.st_ino,
      .kind = kind_of(status.st_mode)};
  return 0;
}

int32_t puck_entry_remove(const char *path) { return remove(path) == 0 ? 0 : -errno; }

int32_t puck_entry_next(void *listing, char *name, int32_t room) {
  for (;;) {
    errno = 0;
    const struct dirent *next = readdir(listing);
    if (next == NULL) {
      int32_t result = -errno;
      (void)closedir(listing);
      return result;
    }
    if (strcmp(next->d_name, ".") != 0 && strcmp(next->d_name, "..") != 0) {
      (void)snprintf(name, (size_t)room, "%s", next->d_name);
      return 1;
    }
  }
}

int32_t puck_entry_link_target(const char *path, char *target, int32_t room) {
  ssize_t length = readlink(path, target, (size_t)room);
  if (length < 0 || length == room) {
    return length < 0 ? -errno : -ENAMETOOLONG;
  }
  target[length] = '\0';
  return 0;
}

int32_t puck_entry_current_folder(char *path, int32_t room) {
  return getcwd(path, (size_t)room) != NULL ? 0 : -errno;
}
