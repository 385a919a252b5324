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
static void send(uint32_t code) {
  static const char start[] = {'t', 'r', 'a', 'p', ' '};
  char text[sizeof start + sizeof "4294967295"];
  char *end = text + sizeof text;
  char *next = end;
  *--next = '\n';
  do {
    *--next = (char)('0' + code % 10);
    code /= 10;
  } while (code != 0);
  next -= sizeof start;
  __builtin_memcpy(next, start, sizeof start);
#ifdef PUCK_HAS_CONSOLE
  while (next < end) {
    puck_board_console((uint8_t)*next++);
  }
#else
  puck_debugger_write(PUCK_ERRORS, next, (size_t)(end - next));
#endif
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
    send(code);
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
