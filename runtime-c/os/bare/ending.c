/* The report of a trap, the board's procedure for it, and the end of a program. */
#include <string.h>

#include "board.h"
#include "core/output.h"
#include "core/platform.h"
#include "core/trap.h"
#include "cpu.h"
#include "debugger.h"

/* A console that itself traps is called again for each report, until it is given up. */
#define MOST_REPORTS 4

static uint8_t traps;

static void send(const char *text) {
#ifdef PUCK_HAS_CONSOLE
  if (traps <= MOST_REPORTS) {
    puck_output_bytes(text, strlen(text));
    return;
  }
#endif
#ifdef PUCK_HAS_DEBUGGER
  puck_debugger_write(PUCK_ERRORS, text, strlen(text));
#endif
  (void)text;
}

/* Flash has no room for line tables, so there is no call stack to give. */
void puck_platform_report_call_stack(void) {}

#if defined PUCK_HAS_TRAP && !defined PUCK_TRAP_CODES
#define REPORT_ROOM 200

/* The first report waits here while the board's procedure runs. */
static char held[REPORT_ROOM];
static size_t held_length;
static bool holding, handled;

static void release(void) {
  if (held_length > 0) {
    held[held_length - 1] = '\n';
    held_length = 0;
    send(held);
  }
}

/* In a handler, a console that needs interrupts would wait for ever. */
void puck_platform_begin_trap(void) {
  holding = traps++ == 0 && (puck_board_trap_runs_first || puck_cpu_in_handler());
  release();
}

void puck_platform_report(const char *text) {
  if (!holding) {
    send(text);
    return;
  }
  while (*text != '\0' && held_length < sizeof held - 1) {
    held[held_length++] = *text++;
  }
}

/* The report is "trap: CAUSE", perhaps after "PLACE: ". */
static void tell_board(int32_t status) {
  static const char mark[] = "trap: ";
  size_t at = 0;
  while (at + sizeof mark < held_length && memcmp(held + at, mark, sizeof mark - 1) != 0) {
    at++;
  }
  char *cause = held + at + sizeof mark - 1;
  size_t place_length = at < 2 ? 0 : at - 2;
  char place[REPORT_ROOM];
  memcpy(place, held, place_length);
  place[place_length] = '\0';
  if (held_length > 0) {
    held[held_length - 1] = '\0';
  }
  bool masked = puck_cpu_mask(true);
  puck_board_trap(status, cause, (int32_t)strlen(cause) + 1, place, (int32_t)place_length + 1);
  (void)puck_cpu_mask(masked);
}

static void finish_trap(int32_t status) {
  if (traps > 0 && !handled) {
    handled = true;
    holding = false;
    tell_board(status);
    release();
  }
}
#else
void puck_platform_begin_trap(void) { traps++; }

void puck_platform_report(const char *text) { send(text); }

static void finish_trap(int32_t status) { (void)status; }
#endif

void puck_platform_exit(int32_t status) {
  finish_trap(status);
  puck_output_settle();
  puck_cpu_hold();
  puck_debugger_exit(status);
  for (;;) {
    __asm__ volatile("wfi");
  }
}
