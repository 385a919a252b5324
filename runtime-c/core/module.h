/* The registry of loaded modules, and the orderly end of a program. */
#ifndef PUCK_MODULE_H
#define PUCK_MODULE_H

#include <stdbool.h>
#include <stdint.h>

typedef struct puck_module {
  const char *name;
  void (*close)(void);
  struct puck_module *previous;
} puck_module;

/* Generated: runs the module bodies in order, and then the command if there is one. */
void puck_program(void);

/* Called when a module's body has finished. */
void puck_module_register(puck_module *module);

/* Runs the CLOSE section now, and not at the exit. */
void puck_module_close(puck_module *module);

/* Has `hook` called when the module bodies and the command are done. */
void puck_when_idle(void (*hook)(void));

/* Calls that hook, if there is one. */
void puck_idle(void);

/* Runs the program and then that hook, and exits. */
_Noreturn void puck_run(void);

/* Set by the collector once some object has a finalizer. */
extern void (*puck_finalize_at_exit)(void);

/* Set while finalizers run, so that one that allocates does not start others. */
extern bool puck_finalizing;

/* Runs the CLOSE sections, latest module first, and then all pending finalizers. */
void puck_close_modules(void);

/* Does that, and exits. */
_Noreturn void puck_exit(int32_t status);

#endif
