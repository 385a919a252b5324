/* The heap on Boehm's collector. */
/* For the statistics that can be read during a collection. */
#define GC_THREADS
#define GC_NO_THREAD_REDIRECTS
#include <gc/gc.h>
#include <gc/gc_inline.h>
#include <gc/gc_mark.h>
#include <gc/javaxfc.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "core/heap.h"
#include "core/module.h"
#include "core/trap.h"
#include "core/type.h"
#include "os/posix/system.h"
#include "start.h"

/* Headers of records and of most arrays are at most this long. */
#define USUAL_HEADER 8
/* The collector sees a pointer only if it lies this near the start of its object. */
#define BLOCK 4096
#define MEGABYTE ((size_t)1 << 20)
#define LEAST_BYTES_BETWEEN_COLLECTIONS (24 * MEGABYTE)
#define HUGE_PAGE (2 * MEGABYTE)

void *puck_free_lists[2][PUCK_FREE_LISTS];

static bool started;

static void forget_free_lists(void) { memset((void *)puck_free_lists, 0, sizeof puck_free_lists); }

/* A program may allocate a fixed amount, plus four fifths of what is live, before it is collected
   again. That bounds the marking for each allocation, and keeps the heap below twice the live data.
 */
static void on_collection(void) {
  struct GC_prof_stats_s heap;
  GC_get_prof_stats_unsafe(&heap, sizeof heap);
  size_t used = heap.heapsize_full - heap.free_bytes_full;
  size_t survivors = used > heap.bytes_allocd_since_gc ? used - heap.bytes_allocd_since_gc : 0;
  GC_set_min_bytes_allocd(LEAST_BYTES_BETWEEN_COLLECTIONS + survivors / 5 * 4);
  /* The collector cannot follow the links of untraced objects, and would hand them out again. */
  forget_free_lists();
}

/* Huge pages save most of the faults and address translations that a
   growing heap costs; the system may refuse them. */
static void on_growth(GC_word heap_size) {
  if (heap_size >= HUGE_PAGE) {
    puck_system_use_large_pages(GC_least_plausible_heap_addr, GC_greatest_plausible_heap_addr);
  }
}

/* Linux promises memory that it does not have, and later kills the program instead of refusing. */
static void limit_heap(void) {
  uint64_t memory = puck_system_memory();
  if (getenv("GC_MAXIMUM_HEAP_SIZE") == NULL && memory < SIZE_MAX) {
    GC_set_max_heap_size((GC_word)(memory / 8 * 7));
  }
  /* At the limit, collect before giving up, however little was allocated since the last time. */
  GC_set_max_retries(1);
}

/* The compiler puts large variables without pointers in a section of their own. */
static void skip_plain_variables(void) {
  extern char __start_puck_plain[] __attribute__((weak));
  extern char __stop_puck_plain[] __attribute__((weak));
  if (__start_puck_plain != NULL) {
    GC_exclude_static_roots(__start_puck_plain, __stop_puck_plain);
  }
}

/* Pointers in variables and objects point just past a header. Only the stack and the registers
   hold other interior pointers, and there the collector always recognises them. Saying so saves
   the byte that it would otherwise add to each object. */
static void start(void) {
  started = true;
  GC_set_all_interior_pointers(0);
  GC_set_finalize_on_demand(1);
  GC_set_warn_proc(GC_ignore_warn_proc);
  puck_start_collector();
  /* Generated code takes small objects with any header, and says nothing of it. */
  for (size_t header = USUAL_HEADER; header < (size_t)PUCK_FREE_LISTS * PUCK_GRANULE;
       header += USUAL_HEADER) {
    GC_register_displacement(header);
  }
  GC_set_start_callback(on_collection);
  GC_set_on_heap_resize(on_growth);
  limit_heap();
  skip_plain_variables();
  GC_set_min_bytes_allocd(LEAST_BYTES_BETWEEN_COLLECTIONS);
}

static void run_finalizers(void) {
  if (!puck_finalizing && GC_should_invoke_finalizers()) {
    puck_finalizing = true;
    GC_invoke_finalizers();
    puck_finalizing = false;
  }
}

static char *allocate_small(size_t granules, int32_t traced) {
  void **list = &puck_free_lists[traced][granules];
  if (*list == NULL) {
    run_finalizers();
  }
  if (*list == NULL) {
    GC_generic_malloc_many(granules * PUCK_GRANULE, traced ? GC_I_NORMAL : GC_I_PTRFREE, list);
  }
  void **object = (void **)*list;
  if (object == NULL) {
    return NULL;
  }
  *list = *object;
  return memset((void *)object, 0, granules * PUCK_GRANULE);
}

static char *allocate_large(size_t size, int32_t traced) {
  run_finalizers();
  if (traced) {
    return GC_malloc(size);
  }
  void *object = GC_malloc_atomic(size);
  return object == NULL ? NULL : memset(object, 0, size);
}

/* For tests, which so find an object that is in use but out of the collector's sight. While this
   holds the free lists stay empty, and generated code cannot allocate by itself. */
static bool collect_eagerly(void) {
#ifdef PUCK_EAGER_COLLECTIONS
  static long left = PUCK_EAGER_COLLECTIONS;
  if (left > 0) {
    left--;
    GC_gcollect();
    return true;
  }
#endif
  return false;
}

void *puck_allocate(PUCK_SITE, uint64_t size, int32_t header, int32_t traced) {
  if (!started) {
    start();
  }
  bool eager = collect_eagerly();
  if (header > USUAL_HEADER && header < BLOCK) {
    GC_register_displacement((size_t)header);
  }
  char *object = NULL;
  if (size <= PTRDIFF_MAX / 2) {
    size_t total = (size == 0 ? 1 : (size_t)size) + (size_t)header;
    size_t granules = (total + PUCK_GRANULE - 1) / PUCK_GRANULE;
    object = granules < PUCK_FREE_LISTS ? allocate_small(granules, traced)
             : header < BLOCK           ? allocate_large(total, traced)
                                        : GC_malloc_uncollectable(total);
  }
  if (object == NULL) {
    puck_trap(PUCK_AT_SITE, "out of memory");
  }
  if (eager) {
    forget_free_lists();
  }
  return object + header;
}

void *puck_scratch(PUCK_SITE, void *buffer, size_t room, size_t size, int32_t traced) {
  return size <= room ? buffer : puck_allocate(PUCK_AT_SITE, size, 0, traced);
}

static void finalize(void *object, void *unused) {
  (void)unused;
  void *record = (char *)object + USUAL_HEADER;
  puck_type_of(record)->finalize(record);
}

void puck_register_finalizer(void *record) {
  puck_finalize_at_exit = GC_finalize_all;
  GC_register_finalizer_no_order((char *)record - USUAL_HEADER, finalize, NULL, NULL, NULL);
}

void puck_collect(void) {
  if (started) {
    GC_gcollect();
    run_finalizers();
  }
}

int64_t puck_heap_allocated(void) { return started ? (int64_t)GC_get_memory_use() : 0; }

int64_t puck_heap_size(void) { return started ? (int64_t)GC_get_heap_size() : 0; }
