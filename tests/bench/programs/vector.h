/* A growing array of pointers. */
#ifndef VECTOR_H
#define VECTOR_H

#include <stdlib.h>

typedef struct {
  void **items;
  int size, room;
} vector;

static inline void add(vector *v, void *item) {
  if (v->size == v->room) {
    v->room = v->room == 0 ? 4 : 2 * v->room;
    /* NOLINTNEXTLINE(bugprone-suspicious-realloc-usage): the twins check nothing. */
    v->items = (void **)realloc((void *)v->items, (size_t)v->room * sizeof(void *));
  }
  v->items[v->size++] = item;
}

#endif
