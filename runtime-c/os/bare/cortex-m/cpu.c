#include "os/bare/cpu.h"

#include "os/bare/faults.h"

#define FIRST_INTERRUPT 16
#define HARD_FAULT 3
#define USAGE_FAULT 6
#define STACKED_PC 6

/* Words of the system control space, from 0xE000E000. */
enum {
  SET_ENABLE = 0x100 / 4,
  CLEAR_ENABLE = 0x180 / 4,
  VECTOR_TABLE = 0xD08 / 4,
  FAULT_STATUS = 0xD28 / 4,
  FAULT_ADDRESS = 0xD38 / 4
};
#define CONTROL ((volatile uint32_t *)0xE000E000)
#define FAULT_ADDRESS_IS_VALID (1U << 15)

#define NEW_STACK             \
  "cpsid i\n"                 \
  "ldr r3, =puck_stack_top\n" \
  "mov sp, r3\n"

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

PUCK_NAKED void puck_trap_stack(const char *file, int32_t line) {
  __asm__(NEW_STACK "bl puck_report_stack_overflow");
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

static uint32_t active_exception(void) {
  uint32_t number = 0;
  __asm__ volatile("mrs %0, ipsr" : "=r"(number));
  return number;
}

void puck_cortex_fault(const uint32_t *frame) {
  uint32_t exception = active_exception();
  uint32_t code = frame[STACKED_PC];
  if (exception < HARD_FAULT || exception > USAGE_FAULT) {
    puck_report_fault(code, PUCK_NO_HANDLER, exception - FIRST_INTERRUPT);
  }
#if __ARM_ARCH > 6
  if ((CONTROL[FAULT_STATUS] & FAULT_ADDRESS_IS_VALID) != 0) {
    puck_report_fault(code, PUCK_BAD_ADDRESS, CONTROL[FAULT_ADDRESS]);
  }
#endif
  puck_report_fault(code, PUCK_OTHER_FAULT, 0);
}

void puck_cpu_start(void) {
#if __ARM_ARCH > 6
  CONTROL[VECTOR_TABLE] = (uintptr_t)puck_this_board.vectors;
#endif
  __asm__ volatile("cpsie i" ::: "memory");
}

bool puck_cpu_mask(bool masked) {
  uint32_t before = 0;
  __asm__ volatile("mrs %0, primask; msr primask, %1"
                   : "=&r"(before)
                   : "r"((uint32_t)masked)
                   : "memory");
  return before != 0;
}

bool puck_cpu_enable(uint32_t interrupt, bool enabled) {
  if (interrupt >= (uint32_t)puck_this_board.vector_count - FIRST_INTERRUPT ||
      puck_this_board.vectors[FIRST_INTERRUPT + interrupt] == puck_unexpected) {
    return false;
  }
  CONTROL[(enabled ? SET_ENABLE : CLEAR_ENABLE) + interrupt / 32] = UINT32_C(1) << interrupt % 32;
  __asm__ volatile("dsb; isb" ::: "memory");
  return true;
}

bool puck_cpu_in_handler(void) { return active_exception() != 0; }

void puck_cpu_wait(void) { __asm__ volatile("dsb; wfi" ::: "memory"); }

PUCK_NAKED int32_t puck_cpu_semihost(int32_t operation, const void *arguments) {
  __asm__("bkpt 0xAB; bx lr");
}
