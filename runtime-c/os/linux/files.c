#define _GNU_SOURCE
#include <fcntl.h>
#include <stdio.h>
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

bool puck_system_name_file(int handle, const char *path) {
  char self[sizeof "/proc/self/fd/2147483647"];
  (void)snprintf(self, sizeof self, "/proc/self/fd/%d", handle);
  return linkat(AT_FDCWD, self, AT_FDCWD, path, AT_SYMLINK_FOLLOW) == 0;
}
