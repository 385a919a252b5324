/* Reads the file of a loadable module, which ModuleFile.java writes. */
#ifndef PUCK_MODULE_FILE_H
#define PUCK_MODULE_FILE_H

#include <stddef.h>

#include "modules.h"

/* A line of the manifest. */
typedef struct {
  enum { PUCK_END_LINE, PUCK_MODULE_LINE, PUCK_IMPORT_LINE, PUCK_NEED_LINE } kind;
  const char *name;
  uint64_t fingerprint; /* of a need */
  const char *symbol;   /* of a need */
  unsigned char *image; /* of a module */
  size_t image_size;
} puck_line;

typedef struct {
  const char *path;
  unsigned char *bytes;
  puck_line *lines; /* the first is a module, and the last is the end */
} puck_module_file;

/* The file needs closing whatever the result. */
puck_result puck_module_file_open(puck_module_file *file, const char *path);
void puck_module_file_close(puck_module_file *file);

#endif
