/* The memory under heap.c. mark_sweep.c implements it with collection, and bump.c without. */
#ifndef PUCK_SPACE_H
#define PUCK_SPACE_H

#include <stdbool.h>
#include <stddef.h>

#define PUCK_SPACE_UNIT (2 * sizeof(void *))

/* Memory that is not cleared, or NULL if a collection must come first. The size is a positive
   multiple of the unit. */
void *puck_space_take(size_t size, bool traced);

/* Makes more objects like the one that was taken last, in a row after it: as many as there is room
   for, up to `most`. Returns their number. */
size_t puck_space_take_more(void *object, size_t size, size_t most);

/* Frees an object that is dead. */
void puck_space_free(void *object);

/* Frees what is unreachable, and makes room for `wanted` more bytes if it can. `after_marking` may
   be NULL; only it may call the two functions below. */
void puck_space_collect(size_t wanted, void (*after_marking)(void));

bool puck_space_is_reachable(const void *object);

/* Has an object, and all that it reaches, survive this collection. */
void puck_space_keep(const void *object);

/* The bytes that are in use for objects, and those of them that are free. */
size_t puck_space_size(void);
size_t puck_space_room(void);

#endif
