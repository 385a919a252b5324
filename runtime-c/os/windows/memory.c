#include "os/hosted/memory.h"

#include <string.h>

#include "system.h"

uint64_t puck_system_memory(void) {
  MEMORYSTATUSEX memory = {.dwLength = sizeof memory};
  (void)GlobalMemoryStatusEx(&memory);
  return memory.ullTotalPhys;
}

/* They would need a privilege. */
void puck_system_use_large_pages(void *start, void *end) {
  (void)start;
  (void)end;
}

void puck_system_clear_fresh(void *start, size_t size) { memset(start, 0, size); }
