/* The start, and the way from a trap of the hart to the board's handlers. */
#include <stddef.h>

#include "os/bare/cpu.h"
#include "os/bare/faults.h"

#ifndef PUCK_LIBRARY
#define IS_INTERRUPT 0x80000000U

enum { MISALIGNED_LOAD = 4, STORE_FAULT = 7 };

#define NEW_STACK "csrci mstatus, 8; la sp, puck_stack_top; "

void puck_riscv_dispatch(void);

static bool in_handler;

/* The linker script puts this at the start of flash. Any harts but the first sleep. */
__attribute__((section(".puck_reset"))) PUCK_NAKED void puck_reset(void) {
  __asm__(
      "csrr t0, mhartid\n"
      "beqz t0, 2f\n"
      "1: wfi\n"
      "j 1b\n"
      "2: " NEW_STACK "tail puck_start");
}

PUCK_NAKED void puck_trap_stack(const char *file, int32_t line) {
  __asm__(NEW_STACK "tail puck_report_stack_overflow");
}

/* Makes sure of room on the stack before any register is saved there. */
__attribute__((aligned(64))) PUCK_NAKED static void puck_riscv_enter(void) {
  __asm__(
      "csrw mscratch, t0\n"
      "la t0, puck_stack_end + 128\n"
      "bltu sp, t0, 1f\n"
      "csrr t0, mscratch\n"
      "j puck_riscv_dispatch\n"
      "1: li a0, 0\n"
      "li a1, 0\n"
      "tail puck_trap_stack");
}

#define READ(name, variable) \
  uint32_t variable = 0;     \
  __asm__ volatile("csrr %0, " name : "=r"(variable))

__attribute__((interrupt("machine"))) void puck_riscv_dispatch(void) {
  READ("mcause", cause);
  READ("mepc", code);
  READ("mtval", address);
  if ((cause & IS_INTERRUPT) == 0) {
    puck_report_fault(
        code,
        cause >= MISALIGNED_LOAD && cause <= STORE_FAULT ? PUCK_BAD_ADDRESS : PUCK_OTHER_FAULT,
        address);
  }
  cause &= ~IS_INTERRUPT;
  if (!puck_cpu_has_handler(cause)) {
    puck_report_fault(code, PUCK_NO_HANDLER, cause);
  }
  in_handler = true;
  puck_vectors[cause]();
  in_handler = false;
}

void puck_cpu_start(void) {
  __asm__ volatile("csrw mtvec, %0; csrw mie, zero; csrsi mstatus, 8"
                   :
                   : "r"(puck_riscv_enter)
                   : "memory");
}

bool puck_cpu_has_handler(uint32_t interrupt) {
  return interrupt < (uint32_t)puck_vector_count && puck_vectors[interrupt] != NULL;
}

bool puck_cpu_in_handler(void) { return in_handler; }
#endif
