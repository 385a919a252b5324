/* What differs between processors. cortex-m/ and riscv/ implement it. */
#ifndef PUCK_CPU_H
#define PUCK_CPU_H

#include <stdbool.h>
#include <stdint.h>

#include "board.h"

#define PUCK_NAKED __attribute__((naked))

/* Where the processor starts. */
_Noreturn void puck_reset(void);

/* Has interrupts go to the board's handlers. A program calls it first, unless they do so already.
 */
void puck_cpu_start(void);

/* Holds interrupts back or lets them in, and returns whether they were held back. */
bool puck_cpu_mask(bool masked);

/* The same for good. */
static inline void puck_cpu_hold(void) {
#ifdef __arm__
  __asm__ volatile("cpsid i" ::: "memory");
#else
  __asm__ volatile("csrci mstatus, 8" ::: "memory");
#endif
}

bool puck_cpu_has_handler(uint32_t interrupt);

/* Does nothing if the processor has no such interrupt. */
void puck_cpu_enable(uint32_t interrupt, bool enabled);

bool puck_cpu_in_handler(void);

/* Sleeps until an enabled interrupt is pending, even one that is held back. */
static inline void puck_cpu_wait(void) {
#ifdef __arm__
  __asm__ volatile("dsb" ::: "memory");
#endif
  __asm__ volatile("wfi" ::: "memory");
}

/* Asks the debugger for a service. Without one, the processor faults or stops. */
int32_t puck_cpu_semihost(int32_t operation, const void *arguments);

/* Gives up the stack and reports its overflow. With trap codes, `line` is the code. */
_Noreturn void puck_trap_stack(const char *file, int32_t line);

#endif
