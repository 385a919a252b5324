#include "module.h"

#include <stddef.h>

#include "platform.h"

void (*puck_finalize_at_exit)(void);
bool puck_finalizing;

static puck_module *latest;
static void (*idle_hook)(void);

void puck_module_register(puck_module *module) {
  module->previous = latest;
  latest = module;
}

void puck_module_close(puck_module *module) {
  puck_module **link = &latest;
  while (*link != NULL && *link != module) {
    link = &(*link)->previous;
  }
  if (*link != NULL) {
    *link = module->previous;
    if (module->close != NULL) {
      module->close();
    }
  }
}

void puck_when_idle(void (*hook)(void)) { idle_hook = hook; }

void puck_idle(void) {
  if (idle_hook != NULL) {
    idle_hook();
  }
}

void puck_run(void) {
  puck_program();
  puck_idle();
  puck_exit(0);
}

/* Each step is struck off before it runs, since it may itself ask to exit. */
void puck_close_modules(void) {
  while (latest != NULL) {
    puck_module_close(latest);
  }
  void (*finalize)(void) = puck_finalize_at_exit;
  puck_finalize_at_exit = NULL;
  if (finalize != NULL) {
    finalize();
  }
}

void puck_exit(int32_t status) {
  puck_close_modules();
  puck_platform_exit(status);
}
