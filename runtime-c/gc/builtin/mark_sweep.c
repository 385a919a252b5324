/* A conservative mark-and-sweep space. The arena is a row of units, and a table in front of it has
   a few bits for each. So objects need no header, a pointer to any part of one keeps it alive, and
   sweeping touches only the table. */
#include <limits.h>
#include <stdint.h>
#include <string.h>

#include "core/collecting.h"
#include "gc/arena/arena.h"
#include "gc/arena/space.h"

typedef unsigned long word;
#define WORD_BITS (sizeof(word) * CHAR_BIT)

/* The part of the arena in use has this much to spare, and as much again as must be marked. */
#define LEAST_UNITS (((size_t)2 << 20) / PUCK_SPACE_UNIT)
#define SIZE_CLASSES 8
#define NEAR 4096
#define STACK_DEPTH (__STDC_HOSTED__ ? 1024 : 16)

/* USED and MARKED cover all units of an object; the others are on its first. WAITING objects are
   marked but not yet scanned, and found no room on the stack. */
enum bit { USED, MARKED, FIRST, TRACED, WAITING, BITS };

static word (*table)[BITS];
static char *units;
static size_t capacity, limit;

/* Where the search for free units goes on. Each size class has its own, so that a large object
   does not make small ones pass over the gaps that fit them. */
static size_t rovers[SIZE_CLASSES];

static size_t stack[STACK_DEPTH];
static size_t depth, first_waiting, live, roots;

static word bit_of(size_t unit) { return (word)1 << unit % WORD_BITS; }

static bool has(enum bit bit, size_t unit) {
  return (table[unit / WORD_BITS][bit] & bit_of(unit)) != 0;
}

static void set(enum bit bit, size_t unit) { table[unit / WORD_BITS][bit] |= bit_of(unit); }

static void fill(enum bit bit, size_t start, size_t end) {
  size_t row = start / WORD_BITS;
  word mask = -bit_of(start);
  for (; row < (end - 1) / WORD_BITS; row++, mask = ~(word)0) {
    table[row][bit] |= mask;
  }
  table[row][bit] |= mask & (2 * bit_of(end - 1) - 1);
}

/* The first unit from `start` on whose bit is `wanted`, or else `end`. */
static size_t find(enum bit bit, bool wanted, size_t start, size_t end) {
  for (; start < end; start = (start / WORD_BITS + 1) * WORD_BITS) {
    word row = table[start / WORD_BITS][bit];
    word found = (wanted ? row : ~row) >> start % WORD_BITS;
    if (found != 0) {
      start += (size_t)__builtin_ctzl(found);
      break;
    }
  }
  return start < end ? start : end;
}

static size_t start_of_object(size_t unit) {
  size_t row = unit / WORD_BITS;
  word found = table[row][FIRST] & (2 * bit_of(unit) - 1);
  while (found == 0) {
    found = table[--row][FIRST];
  }
  return row * WORD_BITS + WORD_BITS - 1 - (size_t)__builtin_clzl(found);
}

/* The table has a last row of free units, which ends the search. */
static size_t end_of_object(size_t start) {
  size_t row = start / WORD_BITS;
  word found = (table[row][FIRST] | ~table[row][USED]) & -(2 * bit_of(start));
  while (found == 0) {
    row++;
    found = table[row][FIRST] | ~table[row][USED];
  }
  return row * WORD_BITS + (size_t)__builtin_ctzl(found);
}

static size_t *rover_for(size_t count) {
  size_t *rover = rovers;
  for (size_t rest = count - 1; rest > 0 && rover < &rovers[SIZE_CLASSES - 1]; rest /= 2) {
    rover++;
  }
  return rover;
}

void *puck_space_take(size_t size, bool traced) {
  size_t count = size / PUCK_SPACE_UNIT;
  size_t *rover = rover_for(count);
  for (size_t end = *rover;;) {
    size_t start = find(USED, false, end, limit);
    if (count > limit - start) {
      return NULL;
    }
    end = find(USED, true, start, start + count);
    if (end == start + count) {
      *rover = end;
      fill(USED, start, end);
      set(FIRST, start);
      if (traced) {
        set(TRACED, start);
      }
      return units + start * PUCK_SPACE_UNIT;
    }
  }
}

static size_t unit_at(uintptr_t address) { return (address - (uintptr_t)units) / PUCK_SPACE_UNIT; }

size_t puck_space_take_more(void *object, size_t size, size_t most) {
  size_t count = size / PUCK_SPACE_UNIT;
  size_t start = unit_at((uintptr_t)object) + count;
  size_t end = most * count < limit - start ? start + (most * count) : limit;
  size_t more = (find(USED, true, start, end) - start) / count;
  if (more == 0) {
    return 0;
  }
  end = *rover_for(count) = start + (more * count);
  fill(USED, start, end);
  word traced = has(TRACED, start - count) ? ~(word)0 : 0;
  /* A bit for each object that starts in a row, if the first starts with the row. */
  word comb = 1;
  for (size_t span = count; span < WORD_BITS; span *= 2) {
    comb |= comb << span;
  }
  while (start < end) {
    size_t row = start / WORD_BITS;
    word firsts =
        (comb << start % WORD_BITS) & (row == end / WORD_BITS ? bit_of(end) - 1 : ~(word)0);
    table[row][FIRST] |= firsts;
    table[row][TRACED] |= firsts & traced;
    start = (row * WORD_BITS) + WORD_BITS - 1 - (size_t)__builtin_clzl(firsts) + count;
  }
  return more;
}

/* The search comes back for it only from nearby, or it would pass the same objects again and again.
 */
void puck_space_free(void *object) {
  size_t start = unit_at((uintptr_t)object);
  size_t end = end_of_object(start);
  size_t *rover = rover_for(end - start);
  *rover = start < *rover && *rover - start < NEAR ? start : *rover;
  table[start / WORD_BITS][FIRST] &= ~bit_of(start);
  table[start / WORD_BITS][TRACED] &= ~bit_of(start);
  for (size_t row = start / WORD_BITS; row <= (end - 1) / WORD_BITS; row++) {
    word from = row == start / WORD_BITS ? -bit_of(start) : ~(word)0;
    table[row][USED] &= ~(from & (row == end / WORD_BITS ? bit_of(end) - 1 : ~(word)0));
  }
}

/* Marks the object that has this unit, if it has at least `least` units. */
static void mark(size_t unit, size_t least) {
  if (!has(USED, unit) || has(MARKED, unit)) {
    return;
  }
  size_t start = start_of_object(unit);
  size_t end = end_of_object(start);
  if (end - start < least) {
    return;
  }
  fill(MARKED, start, end);
  live += end - start;
  if (has(TRACED, start) && depth < STACK_DEPTH) {
    stack[depth++] = start;
  } else if (has(TRACED, start)) {
    set(WAITING, start);
    first_waiting = start < first_waiting ? start : first_waiting;
  }
}

/* Each word is taken to point `beyond` bytes past some part of an object of at least that size.
   A scan of the stack reads the gaps between variables too. */
static __attribute__((no_sanitize("address"))) void scan(const void *start, const void *end,
                                                         size_t beyond) {
  typedef uintptr_t __attribute__((may_alias)) any_word;
  const char *aligned = (const char *)start + -(uintptr_t)start % sizeof(any_word);
  for (const any_word *next = (const any_word *)aligned; (const void *)(next + 1) <= end; next++) {
    size_t unit = unit_at(*next - beyond);
    if (unit < limit) {
      mark(unit, beyond / PUCK_SPACE_UNIT);
    }
  }
}

static void scan_marked_objects(void) {
  for (;;) {
    size_t start = 0;
    if (depth > 0) {
      start = stack[--depth];
    } else {
      start = first_waiting = find(WAITING, true, first_waiting, limit);
      if (start == limit) {
        return;
      }
      table[start / WORD_BITS][WAITING] ^= bit_of(start);
    }
    scan(units + start * PUCK_SPACE_UNIT, units + end_of_object(start) * PUCK_SPACE_UNIT, 0);
  }
}

static void scan_root(const void *start, const void *end) {
  roots += (size_t)((const char *)end - (const char *)start) / PUCK_SPACE_UNIT;
  scan(start, end, 0);
#ifdef __riscv
  /* To reach further than 2 KB into an object, the code adds a multiple of 4 KB and then uses a
     negative offset. So a register may point up to 2 KB past the end. */
  scan(start, end, 2048);
#endif
}

/* A frame of its own, so that it lies beyond the registers that its caller has saved. */
static __attribute__((noinline)) void scan_roots(void) {
  const void *volatile innermost = NULL;
  puck_arena_visit_roots((const void *)&innermost, scan_root);
}

/* Has a function put all registers that it must preserve into its frame. On ARM the builtin would
   take those of a floating-point unit too, even where there is none. */
#if defined __arm__ && !defined __ARM_FP
#define SAVE_REGISTERS() __asm__ volatile("" ::: "r4", "r5", "r6", "r7", "r8", "r9", "r10", "r11")
#else
#define SAVE_REGISTERS() __builtin_unwind_init()
#endif

static void mark_reachable(void) {
  SAVE_REGISTERS();
  live = roots = 0;
  first_waiting = limit;
  scan_roots();
  scan_marked_objects();
}

bool puck_space_is_reachable(const void *object) { return has(MARKED, unit_at((uintptr_t)object)); }

void puck_space_keep(const void *object) {
  mark(unit_at((uintptr_t)object), 0);
  scan_marked_objects();
}

static void sweep(void) {
  for (word(*row)[BITS] = table; row < table + limit / WORD_BITS; row++) {
    (*row)[USED] = (*row)[MARKED];
    (*row)[FIRST] &= (*row)[MARKED];
    (*row)[TRACED] &= (*row)[MARKED];
    (*row)[MARKED] = 0;
  }
}

static void lay_out_arena(void) {
  size_t size = 0;
  table = puck_arena_reserve(&size);
  size_t spare = sizeof *table + PUCK_SPACE_UNIT;
  if (size > spare) {
    size_t rows = (size - spare) / (sizeof *table + WORD_BITS * PUCK_SPACE_UNIT);
    units = (char *)table + (rows * sizeof *table + spare) / PUCK_SPACE_UNIT * PUCK_SPACE_UNIT;
    capacity = rows * WORD_BITS;
  }
}

static bool commit(size_t wanted) {
  size_t rows = (wanted - limit) / WORD_BITS + 1;
  return !__STDC_HOSTED__ ||
         (puck_arena_commit(table + limit / WORD_BITS, rows * sizeof *table) &&
          puck_arena_commit(units + limit * PUCK_SPACE_UNIT, (wanted - limit) * PUCK_SPACE_UNIT));
}

static void grow(size_t wanted) {
  wanted = (wanted / WORD_BITS + 1) * WORD_BITS;
  wanted = wanted < capacity ? wanted : capacity;
  if (wanted > limit && commit(wanted)) {
    memset(table + limit / WORD_BITS, 0, ((wanted - limit) / WORD_BITS + 1) * sizeof *table);
    limit = wanted;
  }
}

/* The free units in gaps of at least `count`. */
static size_t room_for(size_t count) {
  size_t room = 0;
  for (size_t start = 1, end = 1; start < limit; start = find(USED, false, end, limit)) {
    end = find(USED, true, start, limit);
    room += end - start >= count ? end - start : 0;
  }
  return room;
}

void puck_space_collect(size_t wanted, void (*after_marking)(void)) {
  if (table == NULL) {
    lay_out_arena();
  } else {
    puck_enter_collector();
    puck_arena_exclusively(mark_reachable);
    if (after_marking != NULL) {
      after_marking();
    }
    puck_vouch_for(table, limit / WORD_BITS * sizeof *table);
    puck_vouch_for(&live, sizeof live);
    puck_leave_collector();
    sweep();
  }
  size_t count = wanted / PUCK_SPACE_UNIT;
  grow(LEAST_UNITS + (2 * live) + roots);
  size_t least_room = count + live / 2;
  if (limit < capacity && count < capacity && room_for(count) < least_room) {
    grow(limit + least_room);
  }
  /* Unit 0 stays free, since the variable `units` would keep an object there alive. */
  for (size_t i = 0; i < SIZE_CLASSES; i++) {
    rovers[i] = 1;
  }
}

size_t puck_space_size(void) { return limit * PUCK_SPACE_UNIT; }

size_t puck_space_room(void) { return room_for(1) * PUCK_SPACE_UNIT; }
