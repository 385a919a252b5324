/* What the vector table leads to, apart from the board's handlers. */
#include <stddef.h>

#include "control.h"
#include "core/trap.h"
#include "os/bare/cpu.h"
#include "os/bare/faults.h"

#ifndef PUCK_LIBRARY
#define STACKED_PC 6
#define FAULT_ADDRESS_IS_VALID (1U << 15)

enum { NMI = 2, SVCALL = 11, PENDSV = 14, SYSTICK = 15 };

#define NEW_STACK "ldr r3, =puck_stack_top; mov sp, r3; "

/* The vector table has this for every exception that the board file gives no handler. */
_Noreturn void puck_unexpected(void);

_Noreturn void puck_cortex_fault(const uint32_t *frame);

/* A boot loader or a debugger may have left the stack pointer anywhere. */
PUCK_NAKED void puck_reset(void) {
#ifdef __ARM_FP
  /* Full access to the floating-point unit. */
  __asm__(
      "ldr r0, =0xE000ED88\n"
      "ldr r1, [r0]\n"
      "orr r1, r1, #0xF00000\n"
      "str r1, [r0]\n"
      "dsb\n"
      "isb");
#endif
  __asm__(NEW_STACK "bl puck_start");
}

#ifdef PUCK_TRAP_CODES
PUCK_NAKED void puck_trap_stack(const char *file, int32_t line) {
  __asm__("cpsid i; " NEW_STACK "movs r0, r1; bl puck_trap_code");
}

/* What fault_code in faults.c gives, from the exception and the stacked PC. */
PUCK_NAKED void puck_unexpected(void) {
  __asm__(
      "mrs r0, ipsr\n"
      "adds r0, #255\n"
      "lsls r0, r0, #22\n"
      "ldr r1, [sp, #24]\n"
      "lsls r1, r1, #9\n"
      "lsrs r1, r1, #10\n"
      "adds r0, r0, r1\n"
      "bl puck_trap_code");
}
#else
PUCK_NAKED void puck_trap_stack(const char *file, int32_t line) {
  __asm__("cpsid i; " NEW_STACK "bl puck_report_stack_overflow");
}

/* The stack may be what has faulted. */
PUCK_NAKED void puck_unexpected(void) {
  __asm__(
      "mov r0, sp\n"
      "ldr r3, =puck_stack_limit\n"
      "cmp r0, r3\n"
      "blo 1f\n"
      "bl puck_cortex_fault\n"
      "1: movs r0, #0\n"
      "bl puck_trap_stack");
}

/* The names of those four, by the last three bits of their numbers. */
static const char *name_of(uint32_t exception) {
  static const char names[] = "NMI\0SVCall\0PendSV\0SysTick";
  static const uint8_t starts[8] = {[SVCALL % 8] = 4, [PENDSV % 8] = 11, [SYSTICK % 8] = 18};
  return names + starts[exception % 8];
}

void puck_cortex_fault(const uint32_t *frame) {
  uint32_t exception = puck_active_exception();
  uint32_t code = frame[STACKED_PC];
  if (exception >= PUCK_FIRST_INTERRUPT) {
    puck_report_fault(code, PUCK_NO_HANDLER, exception - PUCK_FIRST_INTERRUPT);
  }
  if (((1 << NMI | 1 << SVCALL | 1 << PENDSV | 1 << SYSTICK) >> exception & 1) != 0) {
    puck_trap(NULL, 0, 0, "%s has no handler", name_of(exception));
  }
#if __ARM_ARCH > 6
  if ((PUCK_CONTROL[PUCK_FAULT_STATUS] & FAULT_ADDRESS_IS_VALID) != 0) {
    puck_report_fault(code, PUCK_BAD_ADDRESS, PUCK_CONTROL[PUCK_FAULT_ADDRESS]);
  }
#endif
  puck_report_fault(code, PUCK_OTHER_FAULT, 0);
}
#endif

/* A Cortex-M0 ignores the register. */
void puck_cpu_start(void) {
  PUCK_CONTROL[PUCK_VECTOR_TABLE] = (uintptr_t)puck_vectors;
  __asm__ volatile("cpsie i" ::: "memory");
}

bool puck_cpu_has_handler(uint32_t interrupt) {
  if (interrupt >= (uint32_t)puck_vector_count - PUCK_FIRST_INTERRUPT) {
    return false;
  }
  return puck_vectors[PUCK_FIRST_INTERRUPT + interrupt] != puck_unexpected;
}
#endif
