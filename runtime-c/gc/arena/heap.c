/* The heap on a space of Puck's own: when to collect, and finalization. */
#include "core/heap.h"

#include <stdbool.h>
#include <string.h>

#include "arena.h"
#include "core/module.h"
#include "core/trap.h"
#include "core/type.h"
#include "space.h"

/* Not traced, so that it does not keep its record alive. */
typedef struct watch {
  void *record;
  struct watch *next;
} watch;

/* The bytes that a free list gets at a time. */
#define BATCH 4096

/* On a board these stay empty, since it has no memory to spare. */
void *puck_free_lists[2][PUCK_FREE_LISTS];

static watch *watched, *due;

/* Null until there is a finalizer, which leaves that code out of other programs. */
static void (*after_marking)(void);
static bool (*after_collection)(void);

static struct {
  const char *file;
  int32_t line, column;
} latest;

static void find_due(void) {
  for (watch **link = &watched; *link != NULL;) {
    watch *entry = *link;
    if (puck_space_is_reachable(entry->record)) {
      puck_space_keep(entry);
      link = &entry->next;
    } else {
      *link = entry->next;
      entry->next = due;
      due = entry;
    }
  }
  for (const watch *entry = due; entry != NULL; entry = entry->next) {
    puck_space_keep(entry);
    puck_space_keep(entry->record);
  }
}

static void finalize_due(void) {
  while (due != NULL) {
    void *record = due->record;
    due = due->next;
    puck_type_of(record)->finalize(record);
  }
}

/* Whether any ran. A finalizer that allocates does not start others. */
static bool run_finalizers(void) {
  if (puck_finalizing || due == NULL) {
    return false;
  }
  puck_finalizing = true;
  finalize_due();
  puck_finalizing = false;
  return true;
}

static void finalize_all(void) {
  for (finalize_due(); watched != NULL; finalize_due()) {
    due = watched;
    watched = NULL;
  }
}

/* Whether finalizers ran, whose objects the next collection can free. */
static bool collect(size_t wanted) {
  if (__STDC_HOSTED__) {
    memset((void *)puck_free_lists, 0, sizeof puck_free_lists);
  }
  puck_space_collect(wanted, after_marking);
  return after_collection != NULL && after_collection();
}

static char *take(size_t size, bool traced) {
  char *object = puck_space_take(size, traced);
  for (int round = 0; object == NULL && round < 3; round++) {
    bool finalized = collect(size);
    object = puck_space_take(size, traced);
    if (!finalized) {
      break;
    }
  }
  return object;
}

static char *take_listed(size_t size, bool traced) {
  void **list = &puck_free_lists[traced][size / PUCK_GRANULE];
  char *object = *list;
  if (object != NULL) {
    *list = *(void **)object;
    return object;
  }
  object = take(size, traced);
  size_t more = object == NULL ? 0 : puck_space_take_more(object, size, (BATCH / size) - 1);
  if (more > 0) {
    char *last = object + (more * size);
    for (char *next = object + size; next < last; next += size) {
      *(void **)next = next + size;
    }
    /* A finalizer may have filled the list meanwhile. */
    *(void **)last = *list;
    *list = object + size;
  }
  return object;
}

void *puck_allocate(PUCK_SITE, uint64_t size, int32_t header, int32_t traced) {
  puck_arena_check_access(PUCK_AT_SITE);
  const size_t unit = __STDC_HOSTED__ ? PUCK_GRANULE : PUCK_SPACE_UNIT;
  /* An empty object needs an address of its own. */
  size_t total = ((size_t)size + (size == 0) + (size_t)header + unit - 1) / unit * unit;
  char *object = NULL;
  if (size <= PTRDIFF_MAX / 2) {
    bool listed = __STDC_HOSTED__ && total / PUCK_GRANULE < PUCK_FREE_LISTS;
    object = listed ? take_listed(total, traced != 0) : take(total, traced != 0);
  }
  if (object == NULL) {
    puck_trap(PUCK_AT_SITE, "out of memory");
  }
  latest.file = file;
  latest.line = line;
  latest.column = column;
  return (char *)memset(object, 0, total) + header;
}

void puck_release(void *data, int32_t header) { puck_space_free((char *)data - header); }

void *puck_scratch(PUCK_SITE, void *buffer, size_t room, size_t size, int32_t traced) {
  return size <= room ? buffer : puck_allocate(PUCK_AT_SITE, size, 0, traced);
}

/* If memory runs out here, a recent NEW is to blame. */
void puck_register_finalizer(void *record) {
  after_marking = find_due;
  after_collection = run_finalizers;
  puck_finalize_at_exit = finalize_all;
  watch *entry = puck_allocate(latest.file, latest.line, latest.column, sizeof *entry, 0, 0);
  *entry = (watch){record, watched};
  watched = entry;
}

void puck_collect(void) {
  if (latest.file != NULL) {
    puck_arena_check_access(latest.file, latest.line, latest.column);
    (void)collect(0);
  }
}

int64_t puck_heap_allocated(void) { return (int64_t)(puck_space_size() - puck_space_room()); }

int64_t puck_heap_size(void) { return (int64_t)puck_space_size(); }
