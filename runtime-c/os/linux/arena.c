#define _GNU_SOURCE
#include "gc/arena/arena.h"

#include <link.h>
#include <stdint.h>
#include <sys/mman.h>

#include "os/posix/system.h"

#define SMALLEST_ARENA ((size_t)1 << 20)

#define LARGE_PAGES_FROM ((size_t)4 << 20)

extern void *__libc_stack_end;

/* Only the pages that are touched take memory. */
void *puck_arena_reserve(size_t *size) {
  uint64_t installed = puck_system_memory();
  for (*size = installed < PTRDIFF_MAX ? (size_t)installed : PTRDIFF_MAX; *size >= SMALLEST_ARENA;
       *size -= *size / 4) {
    void *start = mmap(NULL, *size, PROT_READ | PROT_WRITE,
                       MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (start != MAP_FAILED) {
      return start;
    }
  }
  *size = 0;
  return NULL;
}

/* Large pages save most of the faults and address translations that a growing heap costs. */
bool puck_arena_commit(void *start, size_t size) {
  static size_t total;
  total += size;
  if (total >= LARGE_PAGES_FROM) {
    puck_system_use_large_pages(start, (char *)start + size);
  }
  return true;
}

/* The compiler puts large variables without pointers in a section of their own. */
extern char __start_puck_plain[] __attribute__((weak, visibility("hidden")));
extern char __stop_puck_plain[] __attribute__((weak, visibility("hidden")));

typedef struct {
  void (*visit)(const void *start, const void *end);
} visitor;

static int visit_segments(struct dl_phdr_info *object, size_t size, void *context) {
  (void)size;
  for (size_t i = 0; i < object->dlpi_phnum; i++) {
    const ElfW(Phdr) *segment = &object->dlpi_phdr[i];
    if (segment->p_type == PT_LOAD && (segment->p_flags & PF_W) != 0) {
      /* NOLINTNEXTLINE(performance-no-int-to-ptr): the loader gives addresses as numbers. */
      const char *start = (const char *)(object->dlpi_addr + segment->p_vaddr);
      const char *end = start + segment->p_memsz;
      if (__start_puck_plain >= start && __start_puck_plain < end) {
        ((const visitor *)context)->visit(start, __start_puck_plain);
        start = __stop_puck_plain;
      }
      ((const visitor *)context)->visit(start, end);
    }
  }
  return 0;
}

void puck_arena_visit_roots(const void *innermost,
                            void (*visit)(const void *start, const void *end)) {
  visit(innermost, __libc_stack_end);
  dl_iterate_phdr(visit_segments, &(visitor){visit});
}

void puck_arena_check_access(PUCK_SITE) {
  (void)file;
  (void)line;
  (void)column;
}

void puck_arena_exclusively(void (*work)(void)) { work(); }
