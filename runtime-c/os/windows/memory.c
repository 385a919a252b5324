#include "os/hosted/memory.h"

#include <string.h>

#include "system.h"

uint64_t puck_system_memory(void) {
  MEMORYSTATUSEX memory = {.dwLength = sizeof memory};
  (void)GlobalMemoryStatusEx(&memory);
  return memory.ullTotalPhys;
}

/* Those of the libraries are left out. */
size_t puck_system_variable_bytes(void) {
  const char *image = (const char *)&__ImageBase;
  size_t total = 0;
  for (int i = 0; i < puck_headers_of(image)->FileHeader.NumberOfSections; i++) {
    const IMAGE_SECTION_HEADER *section = &puck_sections_of(image)[i];
    total += (section->Characteristics & IMAGE_SCN_MEM_WRITE) != 0 ? section->Misc.VirtualSize : 0;
  }
  return total;
}

/* They would need a privilege. */
void puck_system_use_large_pages(void *start, void *end) {
  (void)start;
  (void)end;
}

void puck_system_clear_fresh(void *start, size_t size) { memset(start, 0, size); }
