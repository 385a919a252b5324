/* Makes a program read the description of its control groups from the current folder. */
#define _GNU_SOURCE
#include <stdarg.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

#define CURRENT_FOLDER (-100)

int open64(const char *path, int flags, ...) {
  va_list rest;
  va_start(rest, flags);
  unsigned mode = va_arg(rest, unsigned);
  va_end(rest);
  return (int)syscall(SYS_openat, CURRENT_FOLDER, path + (strstr(path, "cgroup") != NULL), flags,
                      mode);
}
