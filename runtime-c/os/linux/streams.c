#define _GNU_SOURCE
#include <stdio.h>
#include <unistd.h>

#include "os/posix/descriptor.h"
#include "os/posix/system.h"

static ssize_t write_whole(void *descriptor, const char *bytes, size_t count) {
  return puck_descriptor_write(*(const int *)descriptor, bytes, count) ? (ssize_t)count : 0;
}

/* glibc drops its buffer when a write would have to wait. The descriptor's own setting is shared
   with other processes, so it must stay. */
void puck_system_write_patiently(int descriptor) {
  static int descriptors[] = {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO};
  FILE *stream =
      fopencookie(&descriptors[descriptor], "w", (cookie_io_functions_t){.write = write_whole});
  if (stream == NULL) {
    return;
  }
  stream->_fileno = descriptor;
  (void)setvbuf(stream, NULL, descriptor == STDERR_FILENO ? _IONBF : _IOLBF, 0);
  *(descriptor == STDERR_FILENO ? &stderr : &stdout) = stream;
}
