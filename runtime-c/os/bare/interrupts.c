#include "interrupts.h"

#include <stddef.h>

#include "core/trap.h"
#include "cpu.h"
#include "faults.h"

static uint32_t locks;
static bool masked_before;

void puck_interrupts_enable(int32_t number) {
#ifndef PUCK_LIBRARY
  if (!puck_cpu_has_handler((uint32_t)number)) {
    puck_report_fault(0, PUCK_NO_HANDLER, (uint32_t)number);
  }
#endif
  puck_cpu_enable((uint32_t)number, true);
}

void puck_interrupts_disable(int32_t number) { puck_cpu_enable((uint32_t)number, false); }

void puck_interrupts_lock(void) {
  bool masked = puck_cpu_mask(true);
  if (locks++ == 0) {
    masked_before = masked;
  }
}

void puck_interrupts_unlock(void) {
  if (locks == 0) {
    puck_trap(NULL, 0, 0, "Interrupts.Unlock without Interrupts.Lock");
  }
  if (--locks == 0) {
    (void)puck_cpu_mask(masked_before);
  }
}

void puck_interrupts_wait(void) { puck_cpu_wait(); }
