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
  bool is_wanted, is_private; /* of a module; see copies.h */
  puck_instance *instance;    /* of a module, once it is installed from this file */
} puck_line;

typedef struct {
  const char *path;
  unsigned char *bytes;
  puck_line *lines; /* the first is a module, and the last is the end */
} puck_module_file;

/* The file needs closing whatever the result. */
puck_result puck_module_file_open(puck_module_file *file, const char *path);
void puck_module_file_close(puck_module_file *file);

/* The line of a module that the file holds, or null. */
puck_line *puck_carried(const puck_module_file *file, const char *key);

/* From a module's line to its first import, and from there to the next. Null after the last. */
const puck_line *puck_next_import(const puck_line *line);

#endif
