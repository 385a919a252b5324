#include "os/bare/cpu.h"

#include "control.h"

#define MOST_INTERRUPTS 240

bool puck_cpu_mask(bool masked) {
  uint32_t before = 0;
  __asm__ volatile("mrs %0, primask; msr primask, %1"
                   : "=&r"(before)
                   : "r"((uint32_t)masked)
                   : "memory");
  return before != 0;
}

void puck_cpu_enable(uint32_t interrupt, bool enabled) {
  if (interrupt < MOST_INTERRUPTS) {
    PUCK_CONTROL[(enabled ? PUCK_SET_ENABLE : PUCK_CLEAR_ENABLE) + interrupt / 32] =
        UINT32_C(1) << interrupt % 32;
    __asm__ volatile("dsb; isb" ::: "memory");
  }
}

bool puck_cpu_in_handler(void) { return puck_active_exception() != 0; }

PUCK_NAKED int32_t puck_cpu_semihost(int32_t operation, const void *arguments) {
  __asm__("bkpt 0xAB; bx lr");
}
