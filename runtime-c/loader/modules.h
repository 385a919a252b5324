/* The modules of a program that can load others. A program gets its tables, and is not optimised
   as a closed whole, if it can reach a function whose name starts with puck_modules_. */
#ifndef PUCK_MODULES_H
#define PUCK_MODULES_H

#include <stdbool.h>
#include <stdint.h>

#include "core/module.h"
#include "core/type.h"
#include "reflection.h"

/* The constants of module Modules. */
typedef enum {
  PUCK_DONE,
  PUCK_NOT_FOUND,
  PUCK_DAMAGED,
  PUCK_WRONG_FORMAT,
  PUCK_CHANGED,
  PUCK_CYCLIC,
  PUCK_NOT_LINKABLE,
  PUCK_NO_COMMAND,
  PUCK_NOT_LOADED,
  PUCK_IN_USE,
} puck_result;

typedef enum { PUCK_UNLOADED, PUCK_WAITING, PUCK_STARTING, PUCK_READY } puck_state;

/* One version of a module. It is never freed, and neither are its code and its variables. */
typedef struct puck_instance {
  const puck_interface *interface;
  struct puck_instance *next; /* in the order of loading */
  puck_state state;
  int image; /* the descriptor of its code, or -1 if it is linked into the program */
  bool has_bare_name;
  puck_module registration;
  char *copies; /* the keys of the private modules that it has types from, each between blanks */
} puck_instance;

/* Enters the modules that are linked into the program, and runs their bodies. */
void puck_modules_start(const puck_interface *const *linked, int32_t count);

/* Null if memory is exhausted. A private module is not listed. */
puck_instance *puck_modules_add(const puck_interface *interface, int image, bool is_private);

/* Runs the bodies of the module and its imports, as far as they have not been started. */
void puck_modules_initialize(puck_instance *module);

puck_instance *puck_modules_first(void);
puck_instance *puck_modules_with_key(const char *key);

/* A module of the user's goes before one of the library. */
puck_instance *puck_modules_named(const char *name);

/* The loaded module that declares a record type, and the type's shape. Null if there is none. */
puck_instance *puck_modules_owner(const puck_type *type, const puck_shape **shape);

puck_result puck_modules_unload(const char *name);

/* After a trap: removes the loaded modules whose bodies it broke off. */
void puck_modules_abandon(void);

/* Sets the message, and returns the result. */
__attribute__((format(printf, 2, 3))) puck_result puck_modules_fail(puck_result result,
                                                                    const char *format, ...);

/* Notes whom it is to blame if the load that is under way fails now. The client may be null. */
void puck_modules_blame(const char *client, const char *module, const char *item);

/* The client, the module or the item of the latest call of puck_modules_blame: 0, 1 or 2. */
const char *puck_modules_blamed(int32_t which);

/* Why the latest operation failed. */
const char *puck_modules_message(void);

#endif
