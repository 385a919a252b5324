#include "module.h"

#include <stddef.h>

#include "platform.h"

void (*puck_finalize_at_exit)(void);

static puck_module *latest;

void puck_module_register(puck_module *module) {
  module->previous = latest;
  latest = module;
}

/* Each step is struck off before it runs, since it may itself ask to exit. */
void puck_exit(int32_t status) {
  while (latest != NULL) {
    puck_module *module = latest;
    latest = module->previous;
    if (module->close != NULL) {
      module->close();
    }
  }
  void (*finalize)(void) = puck_finalize_at_exit;
  puck_finalize_at_exit = NULL;
  if (finalize != NULL) {
    finalize();
  }
  puck_platform_exit(status);
}
