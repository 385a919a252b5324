/* A RISC-V hart in machine mode. */
#include "os/bare/cpu.h"

#include <stddef.h>

#include "os/bare/faults.h"

#define INTERRUPTS_ENABLED 8U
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
__attribute__((aligned(64))) PUCK_NAKED static void enter(void) {
  __asm__(
      "csrw mscratch, t0\n"
      "la t0, puck_stack_end + 128\n"
      "bltu sp, t0, 1f\n"
      "csrr t0, mscratch\n"
      "j puck_riscv_dispatch\n"
      "1: li a0, 0\n"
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
  if (cause >= (uint32_t)puck_this_board.vector_count || puck_this_board.vectors[cause] == NULL) {
    puck_report_fault(code, PUCK_NO_HANDLER, cause);
  }
  in_handler = true;
  puck_this_board.vectors[cause]();
  in_handler = false;
}

void puck_cpu_start(void) {
  __asm__ volatile("csrw mtvec, %0; csrw mie, zero; csrsi mstatus, 8" : : "r"(enter) : "memory");
}

bool puck_cpu_mask(bool masked) {
  uint32_t before = 0;
  __asm__ volatile("csrrci %0, mstatus, 8; csrs mstatus, %1"
                   : "=&r"(before)
                   : "r"(masked ? 0 : INTERRUPTS_ENABLED)
                   : "memory");
  return (before & INTERRUPTS_ENABLED) == 0;
}

bool puck_cpu_enable(uint32_t interrupt, bool enabled) {
  if (interrupt >= (uint32_t)puck_this_board.vector_count ||
      puck_this_board.vectors[interrupt] == NULL) {
    return false;
  }
  if (enabled) {
    __asm__ volatile("csrs mie, %0" : : "r"(UINT32_C(1) << interrupt) : "memory");
  } else {
    __asm__ volatile("csrc mie, %0" : : "r"(UINT32_C(1) << interrupt) : "memory");
  }
  return true;
}

bool puck_cpu_in_handler(void) { return in_handler; }

void puck_cpu_wait(void) { __asm__ volatile("wfi" ::: "memory"); }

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
