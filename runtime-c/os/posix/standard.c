#define _DEFAULT_SOURCE
#include "core/standard.h"

#include <errno.h>
#include <stdio.h>
#include <unistd.h>

#include "os/hosted/channel.h"

int32_t puck_standard_read(char *bytes, int32_t start, int32_t room) {
  (void)fflush(stdout);
  return puck_channel_read(STDIN_FILENO, bytes, start, room, PUCK_FOREVER);
}

int32_t puck_standard_write(int32_t stream, const char *bytes, int32_t count) {
  if (stream == STDERR_FILENO) {
    (void)fflush(stdout);
  }
  FILE *file = stream == STDERR_FILENO ? stderr : stdout;
  return fwrite_unlocked(bytes, 1, (size_t)count, file) == (size_t)count ? 0 : -errno;
}

int32_t puck_standard_flush(void) { return fflush(stdout) == 0 ? 0 : -errno; }
