/* The linking loader. */
#ifndef PUCK_LOADER_H
#define PUCK_LOADER_H

#include "modules.h"

/* Loads a module and the imports that it lacks, unless it is there, and runs their bodies. */
puck_result puck_modules_load(const char *name, puck_instance **module);

/* Finds a command, in a module that is loaded if need be. */
puck_result puck_modules_command(const char *module, const char *name, puck_command *command);

/* Runs the command that is written Module.Command. */
puck_result puck_modules_call(const char *qualified);

/* Has files looked for here first. */
void puck_modules_add_folder(const char *folder);

/* If set, it is asked before any folder. It gives a path to be freed, or null to let the search go
   on, unless it fails. */
extern puck_result (*puck_modules_supplier)(const char *key, char **path);

#endif
