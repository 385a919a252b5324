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

/* These stay empty, so every allocation comes to puck_allocate. */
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

void *puck_allocate(PUCK_SITE, uint64_t size, int32_t header, int32_t traced) {
  puck_arena_check_access(PUCK_AT_SITE);
  /* An empty object needs an address of its own. */
  size_t total = ((size_t)size + (size == 0) + (size_t)header + PUCK_SPACE_UNIT - 1) /
                 PUCK_SPACE_UNIT * PUCK_SPACE_UNIT;
  char *object = size <= PTRDIFF_MAX / 2 ? take(total, traced != 0) : NULL;
  if (object == NULL) {
    puck_trap(PUCK_AT_SITE, "out of memory");
  }
  latest.file = file;
  latest.line = line;
  latest.column = column;
  return (char *)memset(object, 0, total) + header;
}

void *puck_scratch(PUCK_SITE, void *buffer, size_t room, size_t size, int32_t traced) {
  return size <= room ? buffer : puck_allocate(PUCK_AT_SITE, size, 0, traced);
}

/* If memory runs out here, the NEW of the record is to blame. */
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
