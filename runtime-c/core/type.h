/* Type descriptors. A record on the heap has a pointer to its descriptor in the word before it. */
#ifndef PUCK_TYPE_H
#define PUCK_TYPE_H

#include <stdbool.h>
#include <stddef.h>

/* A test against a type of a lower level than this is one load and one comparison. */
#define PUCK_LISTED_BASES 8

typedef struct puck_type {
  const char *name;
  const struct puck_type *base;
  void (*finalize)(void *record);
  size_t size;
  size_t level;                                     /* the number of base types */
  const struct puck_type *bases[PUCK_LISTED_BASES]; /* by level, itself included; then null */
  void (*methods[])(void);
} puck_type;

static inline const puck_type *puck_type_of(const void *record) {
  return ((const puck_type *const *)record)[-1];
}

bool puck_extends(const puck_type *type, const puck_type *base);

#endif
