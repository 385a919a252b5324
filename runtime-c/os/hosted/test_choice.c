#include "test_choice.h"

#include <signal.h>
#include <stdlib.h>

#include "core/trap.h"

/* It may interrupt anything, but the worst that can follow is that the process is killed. */
static void on_time_limit(int signal) {
  (void)signal;
  // NOLINTNEXTLINE(bugprone-signal-handler,cert-msc54-cpp,cert-sig30-c)
  puck_trap(NULL, 0, 0, "stopped at the time limit");
}

void puck_test_watch(void) { (void)signal(SIGTERM, on_time_limit); }

int32_t puck_test_chosen(void) {
  const char *number = getenv("PUCK_TEST");
  return number == NULL ? -1 : (int32_t)strtol(number, NULL, 0);
}
