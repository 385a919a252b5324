/* On Windows a program has only the modules that are linked into it. */
#include "loader/loader.h"

#include <stddef.h>

#include "loader/module_image.h"

puck_result puck_modules_load(const char *name, puck_instance **module) {
  puck_modules_blame(NULL, name, "");
  *module = puck_modules_named(name);
  if (*module == NULL) {
    return puck_modules_fail(
        PUCK_NOT_FOUND, "module %s is not part of this program, and on Windows none can be loaded",
        name);
  }
  puck_modules_initialize(*module);
  return PUCK_DONE;
}

void puck_modules_add_folder(const char *folder) { (void)folder; }

void puck_image_retire(int image) { (void)image; }
