#include "library.h"

#include <stdbool.h>
#include <stdlib.h>

#include "core/module.h"
#include "core/output.h"
#include "start.h"

/* After a trap or a HALT no more of the program runs. */
static void stop(void) {
  if (!puck_is_exiting) {
    puck_close_modules();
    puck_output_settle();
  }
}

void puck_library_start(void) {
  static bool started;
  if (!started) {
    started = true;
    puck_program();
    (void)atexit(stop);
  }
}
