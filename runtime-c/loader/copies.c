#include "copies.h"

#include <string.h>

const puck_fact *puck_fact_named(const puck_interface *interface, const char *name) {
  for (int32_t i = 0; i < interface->fact_count; i++) {
    if (strcmp(interface->facts[i].name, name) == 0) {
      return &interface->facts[i];
    }
  }
  return NULL;
}

static bool meets(const puck_instance *server, const puck_line *need) {
  const puck_fact *fact = puck_fact_named(server->interface, need->name);
  return fact != NULL && fact->fingerprint == need->fingerprint;
}

static bool lacks_something(const puck_instance *server, const puck_line *import) {
  for (const puck_line *need = import + 1; need->kind == PUCK_NEED_LINE; need++) {
    if (!meets(server, need)) {
      return true;
    }
  }
  return false;
}

/* Whether it matters which version a type comes from: it has a descriptor, or it differs. */
static bool takes_types(const puck_line *import) {
  const puck_instance *server = puck_modules_with_key(import->name);
  for (const puck_line *need = import + 1; server != NULL && need->kind == PUCK_NEED_LINE; need++) {
    if (strpbrk(need->name, ":.") != NULL &&
        (strcmp(need->symbol, "-") != 0 || !meets(server, need))) {
      return true;
    }
  }
  return false;
}

static bool is_private(const puck_module_file *file, const char *key) {
  const puck_line *module = puck_carried(file, key);
  return module != NULL && module->is_private;
}

bool puck_takes_private_types(const puck_module_file *file, const puck_line *import) {
  return is_private(file, import->name) && takes_types(import);
}

static bool takes_types_from(const puck_line *module, const char *key) {
  for (const puck_line *line = puck_next_import(module); line != NULL;
       line = puck_next_import(line)) {
    if (strcmp(line->name, key) == 0) {
      return takes_types(line);
    }
  }
  return false;
}

static bool has_copy(const puck_instance *module, const char *key) {
  size_t length = strlen(key);
  for (const char *at = module->copies; at != NULL && (at = strstr(at, key)) != NULL; at++) {
    if (at[-1] == ' ' && at[length] == ' ') {
      return true;
    }
  }
  return false;
}

/* A client that has types from a third module may hand them on, so both must have the same one. */
static bool would_confuse(const puck_module_file *file, const puck_line *client,
                          const puck_line *carried, const puck_instance *present) {
  for (const puck_line *third = puck_next_import(client); third != NULL;
       third = puck_next_import(third)) {
    if (takes_types(third) && takes_types_from(carried, third->name) &&
        (is_private(file, third->name) || has_copy(present, third->name))) {
      return true;
    }
  }
  return false;
}

/* Looks at the imports of a module that is to be installed. Tells whether anything changed. */
static bool choose_for(puck_module_file *file, const puck_line *client) {
  bool changed = false;
  for (const puck_line *import = puck_next_import(client); import != NULL;
       import = puck_next_import(import)) {
    puck_line *carried = puck_carried(file, import->name);
    const puck_instance *present = puck_modules_with_key(import->name);
    if (carried == NULL || carried == file->lines || carried->instance != NULL) {
      continue;
    }
    bool is_library = strchr(import->name, '/') != NULL;
    if (present != NULL && is_library && !carried->is_private &&
        (lacks_something(present, import) || would_confuse(file, client, carried, present))) {
      carried->is_private = changed = true;
    }
    if (!carried->is_wanted && (present == NULL || carried->is_private)) {
      carried->is_wanted = changed = true;
    }
  }
  return changed;
}

void puck_choose_copies(puck_module_file *file) {
  file->lines[0].is_wanted = true;
  for (bool changed = true; changed;) {
    changed = false;
    for (const puck_line *line = file->lines; line->kind != PUCK_END_LINE; line++) {
      changed |= line->is_wanted && line->instance == NULL && choose_for(file, line);
    }
  }
}
