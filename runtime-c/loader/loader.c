#define _GNU_SOURCE
#include "loader.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "copies.h"
#include "core/trap.h"
#include "module_file.h"
#include "module_image.h"
#include "os/posix/system.h"

/* A module that waits for its imports. */
typedef struct importer {
  const char *key;
  puck_module_file *file;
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

static puck_result bind_import(const puck_module_file *file, const puck_line *module,
                               const puck_line *import) {
  const puck_line *carried = puck_carried(file, import->name);
  bool is_private = carried != NULL && carried->is_private && carried->instance != NULL;
  /* A type that the file's own module exports must be the one that its clients have. */
  bool takes_copy =
      is_private && !(module == file->lines && puck_takes_private_types(file, import));
  /* It is looked up anew, since the body of another import can have unloaded it. */
  const puck_instance *server =
      takes_copy ? carried->instance : puck_modules_with_key(import->name);
  if (server == NULL) {
    return puck_modules_fail(PUCK_NOT_LOADED, "module %s imports %s, which is no longer loaded",
                             module->name, import->name);
  }
  for (const puck_line *need = import + 1; need->kind == PUCK_NEED_LINE; need++) {
    const puck_fact *fact = puck_fact_named(server->interface, need->name);
    if (fact == NULL || fact->fingerprint != need->fingerprint) {
      return refuse(module->name, server->interface->name, need->name, fact != NULL);
    }
    if (fact->address != NULL) {
      puck_image_bind(module, need->symbol, fact->address);
    }
  }
  if (is_private && !takes_copy) {
    puck_modules_blame(module->name, import->name, "");
    return puck_modules_fail(PUCK_CHANGED, "module %s was built against another version of %s",
                             module->name, server->interface->name);
  }
  return PUCK_DONE;
}

static char *copies_of(const puck_module_file *file, const puck_line *module) {
  char *keys = NULL;
  for (const puck_line *import = puck_next_import(module); import != NULL;
       import = puck_next_import(import)) {
    if (puck_takes_private_types(file, import)) {
      char *earlier = keys;
      keys = joined(earlier == NULL ? " " : earlier, import->name, " ");
      free(earlier);
    }
  }
  return keys;
}

static puck_result enter(const puck_module_file *file, puck_line *module) {
  puck_modules_blame(NULL, module->name, "");
  const puck_interface *interface = NULL;
  int image = -1;
  const char *failure = puck_image_open(module, &interface, &image);
  puck_instance *instance =
      failure == NULL ? puck_modules_add(interface, image, module->is_private) : NULL;
  if (instance == NULL) {
    return puck_modules_fail(PUCK_NOT_LINKABLE, "cannot load module %s: %s", module->name,
                             failure == NULL ? "out of memory" : failure);
  }
  instance->copies = copies_of(file, module);
  module->instance = instance;
  puck_modules_initialize(instance);
  return PUCK_DONE;
}

static puck_result install(puck_module_file *file, puck_line *module, const importer *client) {
  if (!puck_image_is_native(module)) {
    return puck_modules_fail(PUCK_WRONG_FORMAT, "%s was built for another kind of machine",
                             file->path);
  }
  importer waiting = {module->name, file, client};
  puck_result result = PUCK_DONE;
  /* Twice, since another file may have brought another release's modules meanwhile. */
  for (int round = 0; round < 2; round++) {
    puck_choose_copies(file);
    for (const puck_line *import = puck_next_import(module); result == PUCK_DONE && import != NULL;
         import = puck_next_import(import)) {
      const puck_line *carried = puck_carried(file, import->name);
      result = round > 0 && carried == NULL ? PUCK_DONE : load(import->name, &waiting);
    }
  }
  /* The body of an import may have loaded this module already. */
  if (!module->is_private && puck_modules_with_key(module->name) != NULL) {
    return result;
  }
  for (const puck_line *import = puck_next_import(module); result == PUCK_DONE && import != NULL;
       import = puck_next_import(import)) {
    result = bind_import(file, module, import);
  }
  return result == PUCK_DONE ? enter(file, module) : result;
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

static puck_result load(const char *key, const importer *client) {
  puck_modules_blame(client == NULL ? NULL : client->key, key, "");
  puck_line *module = client == NULL ? NULL : puck_carried(client->file, key);
  puck_instance *present =
      module != NULL && module->is_private ? module->instance : puck_modules_with_key(key);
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
