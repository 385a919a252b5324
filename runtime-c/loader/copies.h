/* Decides which of the library modules in a file to use although the process has them already.
   The two are then from different releases. Such a copy is private: only its own file sees it. */
#ifndef PUCK_COPIES_H
#define PUCK_COPIES_H

#include "module_file.h"

/* Sets is_private in the lines of those modules. It may be repeated when more has been loaded. */
void puck_choose_copies(puck_module_file *file);

/* Whether a module's import is private, and has types that would be mistaken for the others. */
bool puck_takes_private_types(const puck_module_file *file, const puck_line *import);

/* Null if the module has no such fact. */
const puck_fact *puck_fact_named(const puck_interface *interface, const char *name);

#endif
