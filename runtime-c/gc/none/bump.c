/* A space that never frees. */
#include "gc/arena/arena.h"
#include "gc/arena/space.h"

#define STEP ((size_t)1 << 20)

static char *first, *next;
static size_t left, ready;

static bool commit(size_t size) {
  if (!__STDC_HOSTED__ || size <= ready - puck_space_size()) {
    return true;
  }
  size_t wanted = puck_space_size() + (left - size < STEP ? left : size + STEP);
  bool done = puck_arena_commit(first + ready, wanted - ready);
  ready = done ? wanted : ready;
  return done;
}

void *puck_space_take(size_t size, bool traced) {
  (void)traced;
  if (size > left || !commit(size)) {
    return NULL;
  }
  left -= size;
  next += size;
  return next - size;
}

size_t puck_space_take_more(void *object, size_t size, size_t most) {
  bool is_last = (char *)object + size == next;
  return is_last && puck_space_take(size * most, false) != NULL ? most : 0;
}

void puck_space_free(void *object) { (void)object; }

void puck_space_collect(size_t wanted, void (*after_marking)(void)) {
  (void)wanted;
  (void)after_marking;
  if (next == NULL) {
    first = next = puck_arena_reserve(&left);
  }
}

bool puck_space_is_reachable(const void *object) {
  (void)object;
  return true;
}

void puck_space_keep(const void *object) { (void)object; }

size_t puck_space_size(void) { return (size_t)(next - first); }

size_t puck_space_room(void) { return 0; }
