#include "named.h"

#include <string.h>

#include "core/heap.h"
#include "core/platform.h"
#include "core/trap.h"

/* An array that was never filled up ends in zeros, not in blanks. */
static size_t trimmed_length(const char *name, int32_t length) {
  while (length > 0 && (name[length - 1] == ' ' || name[length - 1] == '\0')) {
    length--;
  }
  return (size_t)length;
}

static bool has_zero(const char *name, size_t length) {
  while (length > 0 && name[length - 1] != '\0') {
    length--;
  }
  return length > 0;
}

static int32_t open_named(PUCK_SITE, puck_pascal_file **variable, int32_t kind, int32_t size,
                          const char *name, size_t length, enum puck_pascal_mode mode,
                          bool tolerant) {
  char *path = puck_allocate(PUCK_AT_SITE, length + 1, 0, 0);
  memcpy(path, name, length);
  path[length] = '\0';
  puck_pascal_close(PUCK_AT_SITE, variable);
  puck_pascal_file *standard = *variable != NULL && (*variable)->standard ? *variable : NULL;
  if (standard != NULL) {
    *variable = NULL;
  }
  puck_pascal_file *f = puck_pascal_file_of(PUCK_AT_SITE, variable, kind, size);
  f->replaced = standard;
  f->mode = PUCK_PASCAL_CLOSED;
  /* Cut short at a zero, it would be the name of another file. */
  bool usable = length > 0 && !has_zero(name, length);
  f->name = usable ? path : "";
  if (usable && puck_pascal_start(PUCK_AT_SITE, f, mode)) {
    return 0;
  }
  if (standard != NULL) {
    *variable = standard;
  }
  if (tolerant) {
    return 1;
  }
  if (!usable) {
    puck_trap(PUCK_AT_SITE, length == 0 ? "the name of the file is empty"
                                        : "the name of the file contains chr(0)");
  }
  puck_pascal_fail(PUCK_AT_SITE, "open", f);
}

int32_t puck_pascal_reset_named(PUCK_SITE, puck_pascal_file **variable, int32_t kind, int32_t size,
                                const char *name, int32_t length, int32_t tolerant) {
  return open_named(PUCK_AT_SITE, variable, kind, size, name, trimmed_length(name, length),
                    PUCK_PASCAL_READING, tolerant != 0);
}

int32_t puck_pascal_rewrite_named(PUCK_SITE, puck_pascal_file **variable, int32_t kind,
                                  int32_t size, const char *name, int32_t length,
                                  int32_t tolerant) {
  return open_named(PUCK_AT_SITE, variable, kind, size, name, trimmed_length(name, length),
                    PUCK_PASCAL_WRITING, tolerant != 0);
}

void puck_pascal_close(PUCK_SITE, puck_pascal_file **variable) {
  puck_pascal_file *f = *variable;
  if (f == NULL || f->mode == PUCK_PASCAL_UNDEFINED) {
    return;
  }
  if (f->standard) {
    puck_pascal_flush(PUCK_AT_SITE, variable);
    return;
  }
  if (f->replaced != NULL) {
    *variable = f->replaced;
  }
  puck_pascal_end(PUCK_AT_SITE, f);
}

void puck_pascal_flush(PUCK_SITE, puck_pascal_file **variable) {
  const puck_pascal_file *f = *variable;
  if (f == NULL || f->mode != PUCK_PASCAL_WRITING) {
    return;
  }
  if (f->standard) {
    puck_output_flush();
  } else if (f->stream != NULL && !puck_stream_flush(f->stream)) {
    puck_pascal_fail(PUCK_AT_SITE, "write", f);
  }
}

void puck_pascal_release(PUCK_SITE, puck_pascal_file **variable) {
  if (*variable != NULL && (*variable)->stream != NULL) {
    puck_pascal_end(PUCK_AT_SITE, *variable);
  }
}
