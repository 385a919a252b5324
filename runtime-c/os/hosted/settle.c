#include "settle.h"

#include <stdio.h>
#include <stdlib.h>

static puck_settler *waiting;

/* Each is struck off before it runs, since it may itself end the program. */
static bool settle_all(void) {
  bool saved = true;
  while (waiting != NULL) {
    const puck_settler *settler = waiting;
    waiting = settler->next;
    saved = settler->settle() && saved;
  }
  return saved;
}

static void at_exit(void) {
  if (!settle_all()) {
    puck_exit_after_loss();
  }
}

void puck_settle_at_exit(puck_settler *settler) {
  static bool registered;
  registered = registered || atexit(at_exit) == 0;
  if (!settler->is_listed) {
    settler->is_listed = true;
    settler->next = waiting;
    waiting = settler;
  }
}

void puck_exit_after_loss(void) {
  (void)settle_all();
  (void)fflush(NULL);
  _Exit(PUCK_LOSS_STATUS);
}
