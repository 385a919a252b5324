/* For the statistics that can be read during a collection. */
#define GC_THREADS
#define GC_NO_THREAD_REDIRECTS
#include "pace.h"

#include <gc/gc.h>
#include <gc/gc_mark.h>
#include <stdlib.h>

#include "os/hosted/memory.h"

#define MEGABYTE ((size_t)1 << 20)

/* A program that keeps little alive then works in the processor's cache. */
#define LEAST_ALLOWANCE MEGABYTE
/* The most that a small heap gets on top of its share, where that costs little memory. */
#define MOST_BONUS (4 * MEGABYTE)
/* The heap grows by this part of its size, and so never far beyond what is needed. */
#define GROWTH_DIVISOR 8
#define LARGE_PAGES_FROM (4 * MEGABYTE)

/* The compiler puts large variables without pointers in a section of their own. */
extern char __start_puck_plain[] __attribute__((weak));
extern char __stop_puck_plain[] __attribute__((weak));

ptrdiff_t puck_allowance;

static size_t granted, stack_start;

/* What the collection before the latest left alive, and what the blocks in use held after it. */
static size_t earlier_live, earlier_used;

static size_t least(size_t a, size_t b) { return a < b ? a : b; }

static size_t excess(size_t a, size_t b) { return a > b ? a - b : 0; }

/* A block counts whole if any of its objects is in use. */
static size_t used_bytes(size_t idle) {
  struct GC_prof_stats_s heap;
  GC_get_prof_stats_unsafe(&heap, sizeof heap);
  return excess(heap.heapsize_full - heap.free_bytes_full, idle);
}

/* Four fifths of what must be marked bounds the work for each allocation, and keeps the heap below
   twice the live data. */
static void grant(size_t live) {
  size_t variables =
      excess(puck_system_variable_bytes(), (size_t)__stop_puck_plain - (size_t)__start_puck_plain);
  size_t marked = live + variables + excess(stack_start, (size_t)__builtin_frame_address(0));
  granted = LEAST_ALLOWANCE + least(2 * marked, MOST_BONUS) + (marked / 5 * 4);
  puck_allowance = (ptrdiff_t)granted;
  /* Boehm's own rule is left for C code that allocates from it. */
  GC_set_min_bytes_allocd(2 * granted);
}

/* Only now, when the gaps in the blocks have been filled, can the live bytes be told. */
void puck_pace_before_collection(size_t idle) {
  earlier_live = excess(used_bytes(idle), granted - (size_t)puck_allowance);
}

void puck_pace_after_collection(size_t idle) {
  size_t used = used_bytes(idle);
  grant(least(used, earlier_live + excess(used, earlier_used)));
  earlier_used = used;
}

/* Large pages save most of the faults and address translations that a growing heap costs. */
static void on_growth(GC_word heap_size) {
  if (heap_size >= LARGE_PAGES_FROM) {
    puck_system_use_large_pages(GC_least_plausible_heap_addr, GC_greatest_plausible_heap_addr);
  }
}

/* Linux promises memory that it does not have, and later kills the program instead of refusing. */
static void limit_heap(void) {
  uint64_t memory = puck_system_memory();
  if (getenv("GC_MAXIMUM_HEAP_SIZE") == NULL && memory < SIZE_MAX) {
    GC_set_max_heap_size((GC_word)(memory / 8 * 7));
  }
  /* At the limit, collect before giving up, however little was allocated since the last time. The
   * second time empties the pool. */
  GC_set_max_retries(2);
}

void puck_pace_start(void) {
  if (__start_puck_plain != NULL) {
    GC_exclude_static_roots(__start_puck_plain, __stop_puck_plain);
  }
  struct GC_stack_base stack;
  (void)GC_get_my_stackbottom(&stack);
  stack_start = (size_t)stack.mem_base;
  GC_set_free_space_divisor(GROWTH_DIVISOR);
  GC_set_on_heap_resize(on_growth);
  limit_heap();
  grant(0);
}
