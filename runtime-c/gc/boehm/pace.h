/* Decides when to collect. */
#ifndef PUCK_BOEHM_PACE_H
#define PUCK_BOEHM_PACE_H

#include <stddef.h>

/* The bytes that the program may still allocate before the next collection. */
extern ptrdiff_t puck_allowance;

void puck_pace_start(void);

/* Around every collection, whoever asks for it. `idle` is what Boehm counts as allocated, but is
   kept for reuse. */
void puck_pace_before_collection(size_t idle);
void puck_pace_after_collection(size_t idle);

#endif
