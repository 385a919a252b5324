#include <stdlib.h>
#include <string.h>

#include "core/trap.h"
#include "loader/loader.h"

puck_result puck_modules_command(const char *module, const char *name, puck_command *command) {
  *command = NULL;
  puck_instance *instance = NULL;
  puck_result result = puck_modules_load(module, &instance);
  if (instance == NULL) {
    return result;
  }
  for (int32_t i = 0; i < instance->interface->item_count; i++) {
    const puck_item *item = &instance->interface->items[i];
    if (item->kind == PUCK_PROCEDURE_ITEM && strcmp(item->name, name) == 0) {
      if (item->shape->item_count > 0 || item->shape->base != NULL) {
        return puck_modules_fail(PUCK_NO_COMMAND,
                                 "%s.%s is not a command, since it has parameters or a result",
                                 module, name);
      }
      *command = item->address.procedure;
      return PUCK_DONE;
    }
  }
  return puck_modules_fail(PUCK_NO_COMMAND, "module %s has no command %s", module, name);
}

puck_result puck_modules_call(const char *qualified) {
  const char *period = strchr(qualified, '.');
  if (period == NULL) {
    return puck_modules_fail(PUCK_NO_COMMAND, "\"%s\" is not of the form Module.Command",
                             qualified);
  }
  char *module = calloc((size_t)(period - qualified) + 1, 1);
  if (module == NULL) {
    puck_trap("Modules", 0, 0, "out of memory");
  }
  memcpy(module, qualified, (size_t)(period - qualified));
  puck_command command = NULL;
  puck_result result = puck_modules_command(module, period + 1, &command);
  free(module);
  if (command != NULL) {
    command();
  }
  return result;
}
