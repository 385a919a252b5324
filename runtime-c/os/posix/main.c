#define _DEFAULT_SOURCE
#include <stdio.h>
#include <unistd.h>

#include "core/module.h"
#include "descriptor.h"
#include "os/hosted/signals.h"
#include "os/hosted/start.h"

/* The collector does not scan that section. */
#pragma clang section bss = "puck_plain"

/* A system call for each 4 KB, as stdio would make, costs more than producing the text. */
static void enlarge_buffer(void) {
  static char buffer[64 << 10];
  if (!isatty(STDOUT_FILENO)) {
    (void)setvbuf(stdout, buffer, _IOFBF, sizeof buffer);
  }
}

int main(int argc, char **argv) {
  puck_argc = argc;
  puck_argv = argv;
  puck_prepare_streams();
  enlarge_buffer();
  puck_signals_start(&argc);
  puck_run();
}
