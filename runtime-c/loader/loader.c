#define _GNU_SOURCE
#include "loader.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/trap.h"
#include "module_file.h"
#include "module_image.h"
#include "os/posix/system.h"

/* A module that waits for its imports. */
typedef struct importer {
  const char *key;
  const puck_module_file *file;
  const struct importer *outer;
} importer;

puck_result (*puck_modules_supplier)(const char *key, char **path);

/* Each is followed by a colon. */
static char *added_folders;

static puck_result load(const char *key, const importer *client);

static char *joined(const char *a, const char *b, const char *c) {
  char *text = NULL;
  if (asprintf(&text, "%s%s%s", a, b, c) < 0) {
    puck_trap("Modules", 0, 0, "out of memory");
  }
  return text;
}

void puck_modules_add_folder(const char *folder) {
  char *earlier = added_folders;
  added_folders = joined(folder, ":", earlier == NULL ? "" : earlier);
  free(earlier);
}

static char *search_path(void) {
  char program[PATH_MAX] = "";
  if (puck_system_program_path(program, sizeof program)) {
    *strrchr(program, '/') = '\0';
  }
  const char *chosen = getenv("PUCK_MODULES");
  char *start = joined(added_folders == NULL ? "" : added_folders, chosen == NULL ? "" : chosen,
                       chosen == NULL ? "" : ":");
  char *all = joined(start, program, ":.");
  free(start);
  return all;
}

static puck_result search(const char *name, const importer *client, char **path) {
  char *folders = search_path();
  for (const char *next = folders; *path == NULL && *next != '\0'; next += *next == ':') {
    int length = (int)strcspn(next, ":");
    char candidate[PATH_MAX];
    struct stat status;
    if (length > 0 && strchr(name, '/') == NULL &&
        snprintf(candidate, sizeof candidate, "%.*s/%s.so", length, next, name) < PATH_MAX &&
        stat(candidate, &status) == 0 && S_ISREG(status.st_mode)) {
      *path = joined(candidate, "", "");
    }
    next += length;
  }
  puck_result result =
      *path != NULL ? PUCK_DONE
                    : puck_modules_fail(
                          PUCK_NOT_FOUND, "cannot find module %s%s%s%s: there is no %s.so in %s",
                          name, client == NULL ? "" : ", which ", client == NULL ? "" : client->key,
                          client == NULL ? "" : " imports", name, folders);
  free(folders);
  return result;
}

static bool belongs(const puck_line *line) {
  return line->kind == PUCK_IMPORT_LINE || line->kind == PUCK_NEED_LINE;
}

static const puck_fact *fact_named(const puck_interface *interface, const char *name) {
  for (int32_t i = 0; i < interface->fact_count; i++) {
    if (strcmp(interface->facts[i].name, name) == 0) {
      return &interface->facts[i];
    }
  }
  return NULL;
}

static puck_result refuse(const char *client, const char *server, const char *fact, bool exists) {
  char item[512];
  size_t length = 0;
  for (; *fact != '\0' && *fact != ':' && length + 1 < sizeof item; fact++) {
    if (*fact != '^') {
      item[length++] = *fact;
    }
  }
  item[length] = '\0';
  puck_modules_blame(client, server, item);
  return puck_modules_fail(
      PUCK_CHANGED, "module %s was built against another version of %s: %s.%s %s", client, server,
      server, item, exists || *fact == ':' ? "has changed" : "is no longer exported");
}

/* The imports are looked up anew, since the body of one can have unloaded another. */
static puck_result bind(const puck_line *module) {
  const puck_instance *server = NULL;
  for (const puck_line *line = module + 1; belongs(line); line++) {
    if (line->kind == PUCK_IMPORT_LINE) {
      server = puck_modules_with_key(line->name);
    }
    if (server == NULL) {
      return puck_modules_fail(PUCK_NOT_LOADED, "module %s imports %s, which is no longer loaded",
                               module->name, line->name);
    }
    if (line->kind == PUCK_NEED_LINE) {
      const puck_fact *fact = fact_named(server->interface, line->name);
      if (fact == NULL || fact->fingerprint != line->fingerprint) {
        return refuse(module->name, server->interface->name, line->name, fact != NULL);
      }
      if (fact->address != NULL) {
        puck_image_bind(module, line->symbol, fact->address);
      }
    }
  }
  return PUCK_DONE;
}

static puck_result enter(const puck_line *module) {
  puck_modules_blame(NULL, module->name, "");
  const puck_interface *interface = NULL;
  int image = -1;
  const char *failure = puck_image_open(module, &interface, &image);
  puck_instance *instance = failure == NULL ? puck_modules_add(interface, image) : NULL;
  if (instance == NULL) {
    return puck_modules_fail(PUCK_NOT_LINKABLE, "cannot load module %s: %s", module->name,
                             failure == NULL ? "out of memory" : failure);
  }
  puck_modules_initialize(instance);
  return PUCK_DONE;
}

static puck_result install(const puck_module_file *file, const puck_line *module,
                           const importer *client) {
  if (!puck_image_is_native(module)) {
    return puck_modules_fail(PUCK_WRONG_FORMAT, "%s was built for another kind of machine",
                             file->path);
  }
  importer waiting = {module->name, file, client};
  puck_result result = PUCK_DONE;
  for (const puck_line *line = module + 1; result == PUCK_DONE && belongs(line); line++) {
    if (line->kind == PUCK_IMPORT_LINE) {
      result = load(line->name, &waiting);
    }
  }
  /* The body of an import may have loaded this module already. */
  if (result != PUCK_DONE || puck_modules_with_key(module->name) != NULL) {
    return result;
  }
  result = bind(module);
  return result == PUCK_DONE ? enter(module) : result;
}

static puck_result load_file(const char *key, const char *path, const importer *client) {
  puck_module_file file;
  puck_result result = puck_module_file_open(&file, path);
  if (result == PUCK_DONE) {
    const char *held = file.lines[0].name;
    const char *slash = strrchr(held, '/');
    result =
        strcmp(held, key) == 0 || (client == NULL && slash != NULL && strcmp(slash + 1, key) == 0)
            ? install(&file, &file.lines[0], client)
            : puck_modules_fail(PUCK_NOT_FOUND, "%s holds module %s, not %s", path, held, key);
  }
  puck_module_file_close(&file);
  return result;
}

/* If the module is `optional`, it is no failure that it has no file. */
static puck_result fetch(const char *key, const importer *client, bool optional) {
  char *path = NULL;
  puck_result result =
      puck_modules_supplier == NULL ? PUCK_DONE : puck_modules_supplier(key, &path);
  if (result == PUCK_DONE && path == NULL) {
    result = search(key, client, &path);
    if (path == NULL && optional) {
      return PUCK_DONE;
    }
  }
  if (result == PUCK_DONE) {
    result = load_file(key, path, client);
  }
  free(path);
  return result;
}

static const puck_line *carried(const char *key, const puck_module_file *file) {
  for (const puck_line *line = file->lines; line->kind != PUCK_END_LINE; line++) {
    if (line->kind == PUCK_MODULE_LINE && strcmp(line->name, key) == 0) {
      return line;
    }
  }
  return NULL;
}

static puck_result load(const char *key, const importer *client) {
  puck_modules_blame(client == NULL ? NULL : client->key, key, "");
  puck_instance *present = puck_modules_with_key(key);
  if (present != NULL) {
    puck_modules_initialize(present);
    return PUCK_DONE;
  }
  for (const importer *waiting = client; waiting != NULL; waiting = waiting->outer) {
    if (strcmp(waiting->key, key) == 0) {
      return puck_modules_fail(PUCK_CYCLIC, "modules %s and %s import each other", key,
                               client->key);
    }
  }
  const puck_line *module = client == NULL ? NULL : carried(key, client->file);
  if (module != NULL) {
    return install(client->file, module, client);
  }
  return fetch(key, client, false);
}

puck_result puck_modules_load(const char *name, puck_instance **module) {
  *module = NULL;
  puck_modules_blame(NULL, name, "");
  if (name[0] == '\0' || strpbrk(name, "/. ") != NULL) {
    return puck_modules_fail(PUCK_NOT_FOUND, "\"%s\" is not the name of a module", name);
  }
  /* A module of the library answers to its bare name once the user has turned out to have none. */
  const puck_instance *known = puck_modules_named(name);
  bool settled =
      known != NULL && (known->has_bare_name || strcmp(known->interface->key, name) == 0);
  puck_result result = settled ? PUCK_DONE : fetch(name, NULL, known != NULL);
  *module = result == PUCK_DONE ? puck_modules_named(name) : NULL;
  if (*module == NULL) {
    return result;
  }
  (*module)->has_bare_name = true;
  puck_modules_initialize(*module);
  return PUCK_DONE;
}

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
  char *module = joined(qualified, "", "");
  module[period - qualified] = '\0';
  puck_command command = NULL;
  puck_result result = puck_modules_command(module, period + 1, &command);
  free(module);
  if (command != NULL) {
    command();
  }
  return result;
}
