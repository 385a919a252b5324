/* Traps that are reported by number. TrapTable.java gives the form of the numbers. */
#include <stddef.h>

#include "board.h"
#include "core/platform.h"
#include "core/trap.h"
#include "cpu.h"
#include "debugger.h"
#include "faults.h"

#ifdef PUCK_TRAP_CODES
#if defined PUCK_HAS_CONSOLE || defined PUCK_HAS_DEBUGGER || defined PUCK_HAS_TRAP
static void put(int32_t byte) {
#ifdef PUCK_HAS_CONSOLE
  puck_board_console(byte);
#else
  puck_debugger_write(PUCK_ERRORS, &(char){(char)byte}, 1);
#endif
}

/* NOLINTNEXTLINE(misc-no-recursion): ten calls at most, and less code than a buffer. */
static void put_number(uint32_t number) {
  if (number >= 10) {
    put_number(number / 10);
  } else {
    for (const char *next = "trap "; *next != '\0'; next++) {
      put(*next);
    }
  }
  put((int32_t)('0' + number % 10));
}

/* A trap in the console or in the board's procedure ends the program at once. */
static void report(uint32_t code) {
  static bool trapped;
  if (!trapped) {
    trapped = true;
#ifdef PUCK_HAS_TRAP
    bool masked = puck_cpu_mask(true);
    puck_board_trap((int32_t)code, NULL, 0, NULL, 0);
    (void)puck_cpu_mask(masked);
#endif
    put_number(code);
    put('\n');
  }
}
#else
static void report(uint32_t code) { (void)code; }
#endif

void puck_halt_code(uint32_t code, int32_t status) {
  report(code);
  puck_platform_exit(status);
}

void puck_trap_code(uint32_t code) {
  report(code);
  puck_platform_exit(PUCK_TRAP_STATUS);
}
#endif
