/* Lets module Kernel hear of traps. A board has no room for that. */
#ifndef PUCK_OBSERVER_H
#define PUCK_OBSERVER_H

#include <stdint.h>

/* The number of calls of puck_attempt that are under way. */
extern int32_t puck_attempt_depth;

int32_t puck_attempts(void);

/* Has the function called after each trap has been reported, on top of the stack that trapped. */
void puck_observe_traps(void (*function)(void));

int32_t puck_trap_count(void);

/* The number in the ASSERT or HALT that caused the latest trap; 0 for any other cause. */
int32_t puck_trap_number(void);

#if __STDC_HOSTED__
/* For the trap that is about to be reported. */
void puck_number_trap(int64_t number);
void puck_announce_trap(void);
#else
static inline void puck_number_trap(int64_t number) { (void)number; }
static inline void puck_announce_trap(void) {}
#endif

#endif
