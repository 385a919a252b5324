#include "observer.h"

#if __STDC_HOSTED__
#include "attempt.h"

int32_t puck_attempt_depth;

static void (*observer)(void);
static int32_t count;
static int32_t coming_number;
static int32_t latest_number;

int32_t puck_attempts(void) { return puck_attempt_depth; }

void puck_observe_traps(void (*function)(void)) { observer = function; }

int32_t puck_trap_count(void) { return count; }

int32_t puck_trap_number(void) { return latest_number; }

void puck_number_trap(int64_t number) { coming_number = (int32_t)number; }

void puck_announce_trap(void) {
  count++;
  latest_number = coming_number;
  coming_number = 0;
  if (observer != NULL) {
    /* What the observer writes to standard error is no part of the report. */
    if (puck_caught_trap != NULL) {
      puck_caught_trap->is_open = false;
    }
    observer();
  }
}
#endif
