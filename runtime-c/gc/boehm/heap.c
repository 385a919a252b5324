/* The heap on Boehm's collector. */
#include "core/heap.h"

#include <gc/gc.h>
#include <gc/gc_inline.h>
#include <gc/gc_mark.h>
#include <gc/javaxfc.h>
#include <stdbool.h>
#include <string.h>

#include "core/collecting.h"
#include "core/module.h"
#include "core/trap.h"
#include "core/type.h"
#include "os/hosted/memory.h"
#include "pace.h"
#include "pool.h"
#include "start.h"

/* Headers of records and of most arrays are this long, and all are multiples of it. */
#define USUAL_HEADER 8
#define LARGEST_LISTED ((size_t)(PUCK_FREE_LISTS - 1) * PUCK_GRANULE)

void *puck_free_lists[2][PUCK_FREE_LISTS];

static bool started;

/* Two libraries in one process share the collector. */
static GC_on_collection_event_proc earlier_listener;

static void forget_free_lists(void) { memset((void *)puck_free_lists, 0, sizeof puck_free_lists); }

static void on_event(GC_EventType event) {
  if (earlier_listener != NULL) {
    earlier_listener(event);
  }
  if (event == GC_EVENT_MARK_START) {
    puck_pace_before_collection(puck_pool_bytes());
    /* The collector cannot follow the links of untraced objects, and would hand them out again. */
    forget_free_lists();
    puck_pool_empty();
  } else if (event == GC_EVENT_RECLAIM_END) {
    puck_pace_after_collection(puck_pool_bytes());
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
  for (size_t header = USUAL_HEADER; header <= LARGEST_LISTED; header += USUAL_HEADER) {
    GC_register_displacement(header);
  }
  puck_pool_start();
  puck_pace_start();
  earlier_listener = GC_get_on_collection_event();
  GC_set_on_collection_event(on_event);
}

static void run_finalizers(void) {
  if (!puck_finalizing && GC_should_invoke_finalizers()) {
    puck_finalizing = true;
    GC_invoke_finalizers();
    puck_finalizing = false;
  }
}

/* Before memory is taken that was not counted yet. */
static void spend(size_t size) {
  if (puck_allowance < (ptrdiff_t)size) {
    GC_gcollect();
  }
  puck_allowance -= (ptrdiff_t)size;
  run_finalizers();
}

static inline void *take_listed(size_t granules, int32_t traced) {
  void **object = (void **)puck_free_lists[traced][granules];
  if (object != NULL) {
    puck_free_lists[traced][granules] = *object;
    for (size_t i = 0; i < granules; i++) {
      __builtin_memset_inline((char *)object + (i * PUCK_GRANULE), 0, PUCK_GRANULE);
    }
  }
  return (void *)object;
}

static void *allocate_listed(size_t granules, int32_t traced) {
  void **list = &puck_free_lists[traced][granules];
  spend(0);
  if (*list == NULL) {
    size_t before = GC_get_bytes_since_gc();
    GC_generic_malloc_many(granules * PUCK_GRANULE, traced ? GC_I_NORMAL : GC_I_PTRFREE, list);
    size_t after = GC_get_bytes_since_gc();
    puck_allowance -= (ptrdiff_t)(after > before ? after - before : after);
  }
  return take_listed(granules, traced);
}

/* Only a traced object is looked at beyond the size that was asked for. */
static void *allocate_pooled(size_t wanted, int32_t traced) {
  size_t size = puck_pool_size(wanted);
  spend(size);
  void *object = puck_pool_take(size, traced != 0);
  return object == NULL ? NULL : memset(object, 0, traced ? size : wanted);
}

static void *allocate_large(size_t size, int32_t traced) {
  spend(size);
  if (traced) {
    return GC_malloc(size);
  }
  size_t heap = GC_get_heap_size();
  void *object = GC_malloc_atomic(size);
  if (object != NULL && GC_get_heap_size() > heap) {
    puck_system_clear_fresh(object, size);
  } else if (object != NULL) {
    memset(object, 0, size);
  }
  return object;
}

static void *allocate(size_t size, size_t header, int32_t traced) {
  if (size <= LARGEST_LISTED) {
    return allocate_listed((size + PUCK_GRANULE - 1) / PUCK_GRANULE, traced);
  }
  /* The collector sees no pointer that lies so far from the start of its object. */
  if (header >= PUCK_BLOCK) {
    return GC_malloc_uncollectable(size);
  }
  if (header > LARGEST_LISTED) {
    GC_register_displacement(header);
  }
  return size <= PUCK_LARGEST_POOLED ? allocate_pooled(size, traced) : allocate_large(size, traced);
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

static __attribute__((noinline)) void *allocate_slowly(PUCK_SITE, uint64_t size, int32_t header,
                                                       int32_t traced) {
  puck_enter_collector();
  if (!started) {
    start();
  }
  bool eager = collect_eagerly();
  char *object = size > PTRDIFF_MAX / 2 ? NULL
                                        : allocate((size == 0 ? 1 : (size_t)size) + (size_t)header,
                                                   (size_t)header, traced);
  puck_leave_collector();
  if (object == NULL) {
    puck_trap(PUCK_AT_SITE, "out of memory");
  }
  if (eager) {
    forget_free_lists();
  }
  return object + header;
}

void *puck_allocate(PUCK_SITE, uint64_t size, int32_t header, int32_t traced) {
  uint64_t last = size - 1 + (uint64_t)header;
  char *object = size - 1 < LARGEST_LISTED && last < LARGEST_LISTED
                     ? take_listed((size_t)(last / PUCK_GRANULE) + 1, traced)
                     : NULL;
  return object != NULL ? object + header : allocate_slowly(PUCK_AT_SITE, size, header, traced);
}

void puck_release(void *data, int32_t header) {
  void **object = (void **)((char *)data - header);
  size_t size = 0;
  int kind = GC_get_kind_and_size((void *)object, &size);
  if (size <= LARGEST_LISTED) {
    void **list = &puck_free_lists[kind == GC_I_NORMAL][size / PUCK_GRANULE];
    *object = *list;
    *list = (void *)object;
    return;
  }
  if (!puck_pool_give((void *)object)) {
    GC_free((void *)object);
  }
  puck_allowance += (ptrdiff_t)size;
}

void *puck_scratch(PUCK_SITE, void *buffer, size_t room, size_t size, int32_t traced) {
  return size <= room ? buffer : puck_allocate(PUCK_AT_SITE, size, 0, traced);
}

static void finalize(void *object, void *unused) {
  (void)unused;
  void *record = (char *)object + USUAL_HEADER;
  puck_leave_collector();
  puck_type_of(record)->finalize(record);
  puck_enter_collector();
}

static void finalize_all(void) {
  puck_enter_collector();
  GC_finalize_all();
  puck_leave_collector();
}

void puck_register_finalizer(void *record) {
  puck_finalize_at_exit = finalize_all;
  puck_enter_collector();
  GC_register_finalizer_no_order((char *)record - USUAL_HEADER, finalize, NULL, NULL, NULL);
  puck_leave_collector();
}

void puck_collect(void) {
  if (started) {
    puck_enter_collector();
    GC_gcollect();
    run_finalizers();
    puck_leave_collector();
  }
}

int64_t puck_heap_allocated(void) {
  return started ? (int64_t)(GC_get_memory_use() - puck_pool_bytes()) : 0;
}

int64_t puck_heap_size(void) { return started ? (int64_t)GC_get_heap_size() : 0; }
