/* The registry of loaded modules, and the orderly end of a program. */
#ifndef PUCK_MODULE_H
#define PUCK_MODULE_H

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

/* Has `hook` called when the module bodies and the command are done. */
void puck_when_idle(void (*hook)(void));

/* Runs the program and then that hook, and exits. */
_Noreturn void puck_run(void);

/* Set by the collector once some object has a finalizer. */
extern void (*puck_finalize_at_exit)(void);

/* Runs the CLOSE sections, latest module first, then all pending finalizers, and exits. */
_Noreturn void puck_exit(int32_t status);

#endif
