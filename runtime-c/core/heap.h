/* Collected memory. Each collector implements this interface. */
#ifndef PUCK_HEAP_H
#define PUCK_HEAP_H

#include <stddef.h>
#include <stdint.h>

#include "site.h"

#define PUCK_GRANULE 16
#define PUCK_FREE_LISTS 33

/* Free objects, by whether they are traced and by their size in granules, each linked to the next
   by its first word. Generated code takes from these lists, and clears what it takes. */
extern void *puck_free_lists[2][PUCK_FREE_LISTS];

/* Cleared memory of `size` bytes, with `header` more before the address. It is scanned for
   pointers if `traced` is 1. Traps when memory is exhausted. */
void *puck_allocate(PUCK_SITE, uint64_t size, int32_t header, int32_t traced);

/* Lets an object be used again at once. It is dead, has no finalizer, and was allocated with this
   header. */
void puck_release(void *data, int32_t header);

/* Memory for a temporary value: the caller's buffer if it is large enough. */
void *puck_scratch(PUCK_SITE, void *buffer, size_t room, size_t size, int32_t traced);

/* Has the FINALIZE method of a new record called once the record is unreachable. */
void puck_register_finalizer(void *record);

/* Collects now, and runs the finalizers that become due. */
void puck_collect(void);

/* The bytes that objects take, live or not, and the bytes that the heap has for them. */
int64_t puck_heap_allocated(void);
int64_t puck_heap_size(void);

#endif
