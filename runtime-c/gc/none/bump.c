/* A space that never frees. */
#include "gc/arena/arena.h"
#include "gc/arena/space.h"

static char *first, *next;
static size_t left;

void *puck_space_take(size_t size, bool traced) {
  (void)traced;
  if (size > left) {
    return NULL;
  }
  left -= size;
  next += size;
  return next - size;
}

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
