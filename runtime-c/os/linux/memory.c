#define _DEFAULT_SOURCE
#include <sys/mman.h>
#include <unistd.h>

#include "os/posix/system.h"

#define LARGE_PAGE ((uintptr_t)2 << 20)

uint64_t puck_system_memory(void) {
  return (uint64_t)sysconf(_SC_PHYS_PAGES) * (uint64_t)sysconf(_SC_PAGESIZE);
}

void puck_system_use_large_pages(void *start, void *end) {
  char *low = (char *)start - ((uintptr_t)start % LARGE_PAGE);
  (void)madvise(low, (size_t)((char *)end - low), MADV_HUGEPAGE);
}
