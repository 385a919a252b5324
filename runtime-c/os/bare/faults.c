#include "faults.h"

#include <stddef.h>

#include "board.h"
#include "core/trap.h"
#include "cpu.h"

/* Enough for the frame of an interrupt. */
#define LEAST_ROOM 128

/* The parts of the runtime with large frames are compiled to call this from each function, once
   that has its frame. */
void __cyg_profile_func_enter_bare(void) {
  char here = 0;
  if ((intptr_t)((uintptr_t)&here - (uintptr_t)puck_stack_end) < LEAST_ROOM) {
    puck_trap_stack(NULL, 0);
  }
}

#ifdef PUCK_TRAP_CODES
void puck_report_stack_overflow(const char *file, int32_t line) {
  (void)file;
  puck_trap_code((uint32_t)line);
}

/* The exception, as a Cortex-M numbers it, and 22 bits of the instruction's address. */
static uint32_t fault_code(uint32_t exception, uint32_t address) {
  return (exception + 255) << 22 | (address >> 1 & 0x3FFFFF);
}

void puck_report_fault(uint32_t code, enum puck_fault fault, uint32_t detail) {
  enum { HARD_FAULT = 3, FIRST_INTERRUPT = 16, MOST_INTERRUPTS = 240 };
  bool named = fault == PUCK_NO_HANDLER && detail < MOST_INTERRUPTS;
  puck_trap_code(fault_code(named ? FIRST_INTERRUPT + detail : HARD_FAULT, code));
}
#else
void puck_report_stack_overflow(const char *file, int32_t line) {
  puck_trap(file, line, 0, "stack overflow");
}

typedef struct {
  char text[sizeof "0x12345678"];
} address;

static const char *in_hex(uint32_t value, address *room) {
  char *next = &room->text[sizeof room->text - 1];
  for (*next = '\0'; next > room->text; value >>= 4) {
    *--next = "0123456789ABCDEF"[value & 15];
  }
  next[1] = 'x';
  return next;
}

void puck_report_fault(uint32_t code, enum puck_fault fault, uint32_t detail) {
  address place;
  address other;
  puck_cpu_hold();
  if (fault == PUCK_NO_HANDLER) {
    puck_trap(NULL, 0, 0, "interrupt %d has no handler", (int64_t)(int32_t)detail);
  }
  puck_trap(in_hex(code, &place), 0, 0,
            fault == PUCK_BAD_ADDRESS ? "invalid memory access at address %s" : "processor fault",
            in_hex(detail, &other));
}
#endif
