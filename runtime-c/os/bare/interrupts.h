/* The procedures of the library's module Interrupts. */
#ifndef PUCK_INTERRUPTS_H
#define PUCK_INTERRUPTS_H

#include <stdint.h>

void puck_interrupts_enable(int32_t number);
void puck_interrupts_disable(int32_t number);
void puck_interrupts_lock(void);
void puck_interrupts_unlock(void);
void puck_interrupts_wait(void);

#endif
