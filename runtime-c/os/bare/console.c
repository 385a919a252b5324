/* Output, which is not buffered, and the end of a program. */
#include <stdbool.h>
#include <string.h>

#include "board.h"
#include "core/output.h"
#include "core/platform.h"
#include "cpu.h"
#include "debugger.h"

/* A console that itself traps is called again for each report, until it is given up. */
#define DEEPEST_CONSOLE 4

static bool trapped;

static void write(enum puck_channel channel, const char *bytes, size_t count) {
  static uint8_t depth;
  if (puck_this_board.console == NULL || depth == DEEPEST_CONSOLE) {
    puck_debugger_write(channel, bytes, count);
    return;
  }
  depth++;
  while (count-- > 0) {
    puck_this_board.console((uint8_t)*bytes++);
  }
  depth--;
}

void puck_output_byte(int32_t byte) { write(PUCK_OUTPUT, &(char){(char)byte}, 1); }

void puck_output_bytes(const char *bytes, size_t count) { write(PUCK_OUTPUT, bytes, count); }

void puck_output_flush(void) {}

void puck_platform_report(const char *text) { write(PUCK_ERRORS, text, strlen(text)); }

void puck_platform_begin_trap(void) { trapped = true; }

/* Flash has no room for line tables, so there is no call stack to give. */
void puck_platform_report_call_stack(void) {}

void puck_platform_exit(int32_t status) {
  static bool handled;
  puck_output_settle();
  (void)puck_cpu_mask(true);
  if (trapped && !handled && puck_this_board.trap != NULL) {
    handled = true;
    puck_this_board.trap(status);
  }
  puck_debugger_exit(status);
  for (;;) {
    puck_cpu_wait();
  }
}
