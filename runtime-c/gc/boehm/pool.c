#include "pool.h"

#include <gc/gc.h>
#include <gc/gc_disclaim.h>
#include <gc/gc_inline.h>
#include <gc/gc_mark.h>

#include "core/heap.h"

/* Objects of up to half a block share one. */
#define MOST_IN_BLOCK 7
#define CLASSES (MOST_IN_BLOCK + (PUCK_LARGEST_POOLED / PUCK_BLOCK))

/* The rest goes back to Boehm, where any size can use it. */
#define MOST_BYTES ((size_t)6 << 20)

typedef struct {
  void *first;
  size_t taken;  /* since the latest collection */
  size_t wanted; /* how many more to keep, going by the period before */
} size_class;

static size_class classes[2][CLASSES];
static int kinds[2];
static size_t bytes;

size_t puck_pool_size(size_t size) {
  if (size > PUCK_BLOCK / 2) {
    return (size + PUCK_BLOCK - 1) / PUCK_BLOCK * PUCK_BLOCK;
  }
  unsigned granules = (unsigned)(size + PUCK_GRANULE - 1) / PUCK_GRANULE;
  unsigned in_block = PUCK_BLOCK / PUCK_GRANULE;
  return (size_t)(in_block / (in_block / granules)) * PUCK_GRANULE;
}

static size_class *class_of(size_t size, bool traced) {
  return &classes[traced][size > PUCK_BLOCK / 2 ? MOST_IN_BLOCK - 1 + (size / PUCK_BLOCK)
                                                : (unsigned)PUCK_BLOCK / (unsigned)size - 1];
}

static void keep(size_class *class, void *object, size_t size) {
  *(void **)object = class->first;
  class->first = object;
  bytes += size;
}

/* Boehm calls this for each dead object, and does not free one for which it gives 1. */
static int offer(void *object, bool traced) {
  size_t size = GC_size(object);
  size_class *class = class_of(size, traced);
  if (class->wanted == 0 || bytes >= MOST_BYTES || size != puck_pool_size(size)) {
    return 0;
  }
  class->wanted--;
  keep(class, object, size);
  return 1;
}

static int offer_plain(void *object) { return offer(object, false); }

static int offer_traced(void *object) { return offer(object, true); }

void puck_pool_start(void) {
  kinds[false] = (int)GC_new_kind(GC_new_free_list(), GC_DS_LENGTH, 0, 0);
  kinds[true] = (int)GC_new_kind(GC_new_free_list(), GC_DS_LENGTH, 1, 1);
  GC_register_disclaim_proc(kinds[false], offer_plain, 0);
  GC_register_disclaim_proc(kinds[true], offer_traced, 0);
  /* Boehm sets up the sweeping of a kind when it gives out a single small object, and only then. */
  for (int traced = 0; traced < 2; traced++) {
    GC_free(GC_generic_malloc(PUCK_BLOCK / 2, kinds[traced]));
  }
}

/* Boehm gives a block of exactly this size. When it has to grow, it may give one larger object. */
static void refill(size_class *class, size_t size, bool traced) {
  void *next = NULL;
  GC_generic_malloc_many(size, kinds[traced], &next);
  while (next != NULL) {
    void *object = next;
    next = *(void **)object;
    keep(class, object, size);
  }
}

void *puck_pool_take(size_t size, bool traced) {
  size_class *class = class_of(size, traced);
  if (class->first == NULL) {
    refill(class, size, traced);
  }
  void *object = class->first;
  if (object != NULL) {
    class->first = *(void **)object;
    class->taken++;
    bytes -= size;
  }
  return object;
}

bool puck_pool_give(void *object) {
  size_t size = 0;
  int kind = GC_get_kind_and_size(object, &size);
  bool pooled = (kind == kinds[false] || kind == kinds[true]) && size == puck_pool_size(size);
  if (pooled) {
    keep(class_of(size, kind == kinds[true]), object, size);
  }
  return pooled;
}

void puck_pool_empty(void) {
  for (int traced = 0; traced < 2; traced++) {
    for (size_class *class = classes[traced]; class < classes[traced] + CLASSES; class ++) {
      *class = (size_class){.wanted = class->taken + (class->taken / 4)};
    }
  }
  bytes = 0;
}

size_t puck_pool_bytes(void) { return bytes; }
