/* Pascal's files that the program names itself, and close and flush. */
#ifndef PUCK_PASCAL_NAMED_H
#define PUCK_PASCAL_NAMED_H

#include "file.h"

/* These return 0, or 1 if the file cannot be opened. That is a trap unless `tolerant` is set. */
int32_t puck_pascal_reset_named(PUCK_SITE, puck_pascal_file **variable, int32_t kind, int32_t size,
                                const char *name, int32_t length, int32_t tolerant);
int32_t puck_pascal_rewrite_named(PUCK_SITE, puck_pascal_file **variable, int32_t kind,
                                  int32_t size, const char *name, int32_t length, int32_t tolerant);

void puck_pascal_close(PUCK_SITE, puck_pascal_file **variable);
void puck_pascal_flush(PUCK_SITE, puck_pascal_file **variable);

/* For a variable whose life ends. */
void puck_pascal_release(PUCK_SITE, puck_pascal_file **variable);

#endif
