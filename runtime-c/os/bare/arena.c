#include "gc/arena/arena.h"

#include "board.h"
#include "core/trap.h"
#include "cpu.h"

#ifndef PUCK_LIBRARY
void *puck_arena_reserve(size_t *size) {
  *size = (uintptr_t)puck_heap_end - (uintptr_t)puck_heap_start;
  return puck_heap_start;
}

void puck_arena_visit_roots(const void *innermost,
                            void (*visit)(const void *start, const void *end)) {
  visit(innermost, puck_stack_top);
  visit(puck_data_start, puck_bss_end);
}
#endif

/* The code that a handler interrupts may be in the middle of an allocation. */
void puck_arena_check_access(PUCK_SITE) {
  if (puck_cpu_in_handler()) {
    puck_trap(PUCK_AT_SITE, "an interrupt handler cannot allocate memory");
  }
}

/* A handler that moved a pointer from an object yet to be marked to one that is done would hide its
   target. Any other handler can run at any time. */
void puck_arena_exclusively(void (*work)(void)) {
  if (!puck_handlers_store_pointers) {
    work();
    return;
  }
  bool masked = puck_cpu_mask(true);
  work();
  (void)puck_cpu_mask(masked);
}
