#include "library.h"

#include "board.h"
#include "core/module.h"
#include "gc/arena/arena.h"

#ifdef PUCK_LIBRARY
#define WEAK __attribute__((weak))
#define USUAL_HEAP 4096

extern uint32_t puck_bss_start[];

/* library.ld keeps it apart from the variables. */
static _Alignas(8) char puck_library_room[USUAL_HEAP];

void puck_library_start(void) {
  static bool started;
  if (!started) {
    started = true;
    puck_program();
  }
}

WEAK void *puck_library_heap(size_t *size) {
  *size = sizeof puck_library_room;
  return puck_library_room;
}

WEAK const void *puck_library_stack_top(void) {
#ifdef __arm__
  /* The first word of the vector table, which may be at address 0. */
  const void *top = NULL;
  __asm__("ldr %0, [%1]; ldr %0, [%0]" : "=l"(top) : "l"(0xE000ED08));
  return top;
#else
  extern char __stack[];
  return __stack;
#endif
}

void *puck_arena_reserve(size_t *size) { return puck_library_heap(size); }

void puck_arena_visit_roots(const void *innermost,
                            void (*visit)(const void *start, const void *end)) {
  visit(innermost, puck_library_stack_top());
  visit(puck_data_start, puck_data_end);
  visit(puck_bss_start, puck_bss_end);
}
#endif
