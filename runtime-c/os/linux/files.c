#define _GNU_SOURCE
#include <ctype.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "os/posix/system.h"

bool puck_system_program_path(char *path, size_t room) {
  ssize_t length = readlink("/proc/self/exe", path, room - 1);
  path[length < 0 ? 0 : length] = '\0';
  return length > 0;
}

int puck_system_create_unnamed(const char *folder, unsigned mode) {
  return open(folder, O_RDWR | O_TMPFILE | O_CLOEXEC, mode);
}

bool puck_system_name_file(int descriptor, const char *path) {
  char self[sizeof "/proc/self/fd/2147483647"];
  (void)snprintf(self, sizeof self, "/proc/self/fd/%d", descriptor);
  return linkat(AT_FDCWD, self, AT_FDCWD, path, AT_SYMLINK_FOLLOW) == 0;
}

int puck_system_descriptor_named(const char *path) {
  static const char *const folders[] = {"/dev/fd/", "/proc/self/fd/"};
  for (size_t i = 0; i < sizeof folders / sizeof *folders; i++) {
    size_t length = strlen(folders[i]);
    if (strncmp(path, folders[i], length) == 0 && isdigit((unsigned char)path[length])) {
      char *end = NULL;
      long number = strtol(path + length, &end, 10);
      return *end == '\0' && number <= INT_MAX ? (int)number : -1;
    }
  }
  return -1;
}

void puck_system_copy_attributes(const char *path, int descriptor) {
  ssize_t length = listxattr(path, NULL, 0);
  char *names = length <= 0 ? NULL : malloc((size_t)length + XATTR_SIZE_MAX);
  if (names == NULL) {
    return;
  }
  char *value = names + length;
  length = listxattr(path, names, (size_t)length);
  for (const char *name = names; name < names + length; name += strlen(name) + 1) {
    ssize_t size = getxattr(path, name, value, XATTR_SIZE_MAX);
    /* Writing to a file takes its capabilities away, too. */
    if (size >= 0 && strcmp(name, "security.capability") != 0) {
      (void)fsetxattr(descriptor, name, value, (size_t)size, 0);
    }
  }
  free(names);
}
