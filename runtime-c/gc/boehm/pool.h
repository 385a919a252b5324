/* Objects too large for the free lists, but not so large that clearing them is all the cost.
   Boehm takes long to give out a block and to take it back, so the dead ones are kept for reuse. */
#ifndef PUCK_BOEHM_POOL_H
#define PUCK_BOEHM_POOL_H

#include <stdbool.h>
#include <stddef.h>

#define PUCK_BLOCK ((size_t)4096)
#define PUCK_LARGEST_POOLED (32 * PUCK_BLOCK)

void puck_pool_start(void);

/* The size that Boehm would round an object up to in any case. */
size_t puck_pool_size(size_t size);

/* An object of such a size, which is not cleared. NULL if memory is exhausted. */
void *puck_pool_take(size_t size, bool traced);

/* Takes back an object that is dead, if it is of the pool's. */
bool puck_pool_give(void *object);

/* Forgets the objects. The collection that must follow finds them dead again. */
void puck_pool_empty(void);

/* The bytes of the objects that wait in the pool. */
size_t puck_pool_bytes(void);

#endif
