/* Brings the machine code of a loadable module, an ELF shared object, into the process. */
#ifndef PUCK_MODULE_IMAGE_H
#define PUCK_MODULE_IMAGE_H

#include <stdbool.h>

#include "module_file.h"

/* How the system's name for an image starts. */
#define PUCK_IMAGE_PATH_START "/proc/"

/* Whether the image is for the kind of machine that runs this program. */
bool puck_image_is_native(const puck_line *module);

/* Gives an undefined symbol its address. The system's linker would take the oldest version of a
   module, even an unloaded one. */
void puck_image_bind(const puck_line *module, const char *symbol, const void *address);

/* Maps a private copy, so that the file can be replaced. Returns why it failed, or else null. */
const char *puck_image_open(const puck_line *module, const puck_interface **interface, int *image);

/* The code and the variables stay, for the objects and procedure variables that are left. */
void puck_image_retire(int image);

/* Gives `visit` the writable memory of every image, retired ones too. */
void puck_image_visit_variables(void (*visit)(void *start, void *end));

#endif
