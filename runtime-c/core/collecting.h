/* What every collector does around its own work. On a board it is nothing. */
#ifndef PUCK_COLLECTING_H
#define PUCK_COLLECTING_H

#include <stddef.h>
#include <stdint.h>

#include "trap.h"

enum { PUCK_VALGRIND_MUTE = 0x1801, PUCK_VALGRIND_DEFINE = 0x4D430002 };

/* Valgrind's client request: a sequence that does nothing on a real processor. */
static inline void puck_ask_valgrind(uintptr_t what, uintptr_t first, uintptr_t second) {
  const uintptr_t request[6] = {what, first, second};
#if defined __x86_64__ && defined __linux__
  uintptr_t result = 0;
  __asm__ volatile(
      "rolq $3, %%rdi; rolq $13, %%rdi; rolq $61, %%rdi; rolq $51, %%rdi\n"
      "xchgq %%rbx, %%rbx"
      : "+d"(result)
      : "a"(request)
      : "cc", "memory");
#else
  (void)request;
#endif
}

/* Tells valgrind that memory which was computed from unwritten words is as it should be. */
static inline void puck_vouch_for(const void *start, size_t size) {
  puck_ask_valgrind(PUCK_VALGRIND_DEFINE, (uintptr_t)start, size);
}

static inline __attribute__((noinline)) void puck_probe_stack(void) {
  volatile char room[64 << 10];
  room[0] = 0;
}

/* A program may go on after a stack overflow, so that must not strike within the collector. And
   a conservative collector reads words that were never written, which valgrind must not report. */
static inline void puck_enter_collector(void) {
#if __STDC_HOSTED__
  if (puck_trap_handler != NULL) {
    puck_probe_stack();
  }
#endif
  puck_ask_valgrind(PUCK_VALGRIND_MUTE, 1, 0);
}

static inline void puck_leave_collector(void) {
  puck_ask_valgrind(PUCK_VALGRIND_MUTE, UINTPTR_MAX, 0);
}

#endif
