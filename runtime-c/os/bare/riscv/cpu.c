/* A RISC-V hart in machine mode. */
#include "os/bare/cpu.h"

#define INTERRUPTS_ENABLED 8U
#define MOST_INTERRUPTS 32

bool puck_cpu_mask(bool masked) {
  uint32_t before = 0;
  __asm__ volatile("csrrci %0, mstatus, 8; csrs mstatus, %1"
                   : "=&r"(before)
                   : "r"(masked ? 0 : INTERRUPTS_ENABLED)
                   : "memory");
  return (before & INTERRUPTS_ENABLED) == 0;
}

void puck_cpu_enable(uint32_t interrupt, bool enabled) {
  uint32_t bit = interrupt < MOST_INTERRUPTS ? UINT32_C(1) << interrupt : 0;
  if (enabled) {
    __asm__ volatile("csrs mie, %0" : : "r"(bit) : "memory");
  } else {
    __asm__ volatile("csrc mie, %0" : : "r"(bit) : "memory");
  }
}

#ifdef PUCK_LIBRARY
/* The C program has the handlers, and the hart does not tell. */
bool puck_cpu_in_handler(void) { return false; }
#endif

/* A debugger knows the request by the two instructions around the breakpoint, on one page. */
__attribute__((aligned(16))) PUCK_NAKED int32_t puck_cpu_semihost(int32_t operation,
                                                                  const void *arguments) {
  __asm__(
      ".option push\n"
      ".option norvc\n"
      "slli zero, zero, 0x1F\n"
      "ebreak\n"
      "srai zero, zero, 7\n"
      ".option pop\n"
      "ret");
}
