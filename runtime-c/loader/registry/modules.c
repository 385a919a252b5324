#include "loader/modules.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/trap.h"
#include "loader/module_image.h"

static puck_instance *first;
static char message[2048];
static char blamed[3][256];

puck_result puck_modules_fail(puck_result result, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(message, sizeof message, format, arguments);
  va_end(arguments);
  return result;
}

void puck_modules_blame(const char *client, const char *module, const char *item) {
  const char *keys[] = {client == NULL ? "" : client, module, item};
  for (size_t i = 0; i < sizeof blamed / sizeof *blamed; i++) {
    const char *slash = strrchr(keys[i], '/');
    (void)snprintf(blamed[i], sizeof blamed[i], "%s", slash == NULL ? keys[i] : slash + 1);
  }
}

const char *puck_modules_blamed(int32_t which) { return blamed[which]; }

const char *puck_modules_message(void) { return message; }

puck_instance *puck_modules_first(void) { return first; }

/* Where the list points to this module; for null, its end. */
static puck_instance **link_to(const puck_instance *module) {
  puck_instance **link = &first;
  while (*link != module) {
    link = &(*link)->next;
  }
  return link;
}

puck_instance *puck_modules_add(const puck_interface *interface, int image, bool is_private) {
  puck_instance *module = malloc(sizeof *module);
  if (module != NULL) {
    *module = (puck_instance){.interface = interface,
                              .state = PUCK_WAITING,
                              .image = image,
                              .registration = {interface->name, interface->close, NULL}};
  }
  if (module != NULL && !is_private) {
    *link_to(NULL) = module;
  }
  return module;
}

void puck_modules_initialize(puck_instance *module) {
  if (module->state != PUCK_WAITING) {
    return;
  }
  const puck_interface *interface = module->interface;
  module->state = PUCK_STARTING;
  for (int32_t i = 0; i < interface->import_count; i++) {
    puck_modules_initialize(puck_modules_with_key(interface->imports[i]));
  }
  if (interface->body != NULL) {
    interface->body();
  }
  module->state = PUCK_READY;
  puck_module_register(&module->registration);
}

void puck_modules_start(const puck_interface *const *linked, int32_t count) {
  for (int32_t i = 0; i < count; i++) {
    if (puck_modules_add(linked[i], -1, false) == NULL) {
      puck_trap(linked[i]->name, 0, 0, "out of memory");
    }
  }
  for (int32_t i = 0; i < count; i++) {
    puck_modules_initialize(puck_modules_with_key(linked[i]->key));
  }
}

puck_instance *puck_modules_with_key(const char *key) {
  puck_instance *module = first;
  while (module != NULL && strcmp(module->interface->key, key) != 0) {
    module = module->next;
  }
  return module;
}

puck_instance *puck_modules_named(const char *name) {
  puck_instance *found = puck_modules_with_key(name);
  for (puck_instance *module = first; module != NULL && found == NULL; module = module->next) {
    if (strcmp(module->interface->name, name) == 0) {
      found = module;
    }
  }
  return found;
}

puck_instance *puck_modules_owner(const puck_type *type, const puck_shape **shape) {
  for (puck_instance *module = first; module != NULL; module = module->next) {
    for (int32_t i = 0; i < module->interface->record_count; i++) {
      if (module->interface->records[i]->code == type) {
        *shape = module->interface->records[i];
        return module;
      }
    }
  }
  *shape = NULL;
  return NULL;
}

static const puck_instance *client_of(const puck_instance *server) {
  for (const puck_instance *module = first; module != NULL; module = module->next) {
    for (int32_t i = 0; i < module->interface->import_count; i++) {
      if (strcmp(module->interface->imports[i], server->interface->key) == 0) {
        return module;
      }
    }
  }
  return NULL;
}

static void retire(puck_instance *module) {
  *link_to(module) = module->next;
  module->state = PUCK_UNLOADED;
  puck_image_retire(module->image);
}

puck_result puck_modules_unload(const char *name) {
  puck_instance *module = puck_modules_named(name);
  if (module == NULL) {
    return puck_modules_fail(PUCK_NOT_LOADED, "module %s is not loaded", name);
  }
  const puck_instance *client = client_of(module);
  bool in_library = strchr(module->interface->key, '/') != NULL;
  if (module->image < 0 || in_library) {
    return puck_modules_fail(PUCK_IN_USE, "cannot unload %s: it is part of the %s", name,
                             in_library ? "library" : "program");
  }
  if (client != NULL) {
    return puck_modules_fail(PUCK_IN_USE, "cannot unload %s: %s imports it", name,
                             client->interface->name);
  }
  if (module->state != PUCK_READY) {
    return puck_modules_fail(PUCK_IN_USE, "cannot unload %s: its body is running", name);
  }
  /* First, so that CLOSE runs once even if it traps or exits, and cannot gain it a client. */
  retire(module);
  puck_module_close(&module->registration);
  return PUCK_DONE;
}

void puck_modules_abandon(void) {
  puck_instance *module = first;
  while (module != NULL) {
    if (module->state == PUCK_STARTING && module->image >= 0 && client_of(module) == NULL) {
      retire(module);
      module = first;
    } else {
      module = module->next;
    }
  }
  /* Those that have gained clients stay, to be unloaded after them. */
  for (module = first; module != NULL; module = module->next) {
    if (module->state == PUCK_STARTING && module->image >= 0) {
      module->state = PUCK_READY;
    }
  }
}
