#define _DEFAULT_SOURCE
#include "core/attempt.h"

#include <setjmp.h>
#include <stdio.h>

#include "core/module.h"
#include "core/observer.h"
#include "core/trap.h"
#include "signals.h"

#ifdef _WIN32
/* Without a frame, longjmp leaves at once, and does not unwind a stack that may have overflowed. */
#define sigjmp_buf jmp_buf
#define sigsetjmp(buffer, mask) _setjmp(buffer, NULL)
#define siglongjmp longjmp
#endif

typedef struct attempt {
  sigjmp_buf resume;
  struct attempt *outer;
  void (*outer_handler)(int32_t status);
  bool was_finalizing;
} attempt;

static attempt *innermost;
static puck_trap_record record;
static int32_t trap_status;

static void leave(attempt *ended) {
  innermost = ended->outer;
  puck_attempt_depth--;
  puck_trap_handler = ended->outer_handler;
  puck_finalizing = ended->was_finalizing;
  puck_caught_trap = innermost == NULL ? NULL : &record;
  record.is_open = false;
}

static void on_trap(int32_t status) {
  attempt *ended = innermost;
  leave(ended);
  if (status != 0) {
    trap_status = status;
    siglongjmp(ended->resume, 1);
  }
  if (puck_trap_handler != NULL) {
    puck_trap_handler(status);
  }
}

int32_t puck_attempt(void (*body)(void *data), void *data) {
  attempt current = {
      .outer = innermost, .outer_handler = puck_trap_handler, .was_finalizing = puck_finalizing};
  /* Saving the signal mask would cost a system call for every attempt. */
  if (sigsetjmp(current.resume, 0) != 0) {
    puck_signals_resume();
    return trap_status;
  }
  innermost = &current;
  puck_attempt_depth++;
  puck_trap_handler = on_trap;
  puck_caught_trap = &record;
  body(data);
  leave(&current);
  return 0;
}

int32_t puck_attempt_report(char *text, int32_t room) {
  return snprintf(text, (size_t)room, "%.*s", (int)record.length, record.text);
}
