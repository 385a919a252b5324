#define _DEFAULT_SOURCE
#include "core/process.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sysexits.h>
#include <unistd.h>

#include "core/platform.h"
#include "core/trap.h"
#include "descriptor.h"
#include "os/hosted/start.h"

static int32_t deliver(const char *value, char *text, int32_t room) {
  return value == NULL ? -1 : snprintf(text, (size_t)room, "%s", value);
}

int32_t puck_argument_count(void) { return puck_argc; }

int32_t puck_argument(int32_t index, char *text, int32_t room) {
  return deliver(index >= 0 && index < puck_argc ? puck_argv[index] : NULL, text, room);
}

int32_t puck_environment(const char *name, char *text, int32_t room) {
  return deliver(getenv(name), text, room);
}

int32_t puck_input_read(char *bytes, int32_t start, int32_t room) {
  puck_output_flush();
  ssize_t count = puck_descriptor_read(STDIN_FILENO, bytes + start, (size_t)room);
  if (count < 0) {
    puck_report("%s: cannot read standard input: %s\n", puck_argv[0], strerror(errno));
    puck_platform_exit(EX_IOERR);
  }
  return (int32_t)count;
}
