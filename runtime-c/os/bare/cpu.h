/* What differs between processors. cortex-m/ and riscv/ implement it. */
#ifndef PUCK_CPU_H
#define PUCK_CPU_H

#include <stdbool.h>
#include <stdint.h>

#include "board.h"

#define PUCK_NAKED __attribute__((naked))

/* Where the processor starts. */
_Noreturn void puck_reset(void);

/* Has interrupts go to the board's handlers. */
void puck_cpu_start(void);

/* Holds interrupts back or lets them in, and returns whether they were held back. */
bool puck_cpu_mask(bool masked);

/* False if there is no handler for the interrupt, which then stays as it is. */
bool puck_cpu_enable(uint32_t interrupt, bool enabled);

bool puck_cpu_in_handler(void);

/* Sleeps until an enabled interrupt is pending, even one that is held back. */
void puck_cpu_wait(void);

/* Asks the debugger for a service. Without one, the processor faults or stops. */
int32_t puck_cpu_semihost(int32_t operation, const void *arguments);

/* Gives up the stack and calls puck_report_stack_overflow. */
_Noreturn void puck_trap_stack(const char *file, int32_t line);

#endif
