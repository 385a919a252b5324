#include "gc/arena/arena.h"

#include <string.h>
#include <wchar.h>

#include "os/hosted/memory.h"
#include "system.h"

/* After windows.h. */
#include <psapi.h>

#define SMALLEST_ARENA ((size_t)1 << 20)
#define MOST_LIBRARIES 512

/* The start of puck_plain, where the compiler puts large variables without pointers. */
#define PLAIN_SECTION "puck_pla"

void *puck_arena_reserve(size_t *size) {
  for (*size = puck_system_memory(); *size >= SMALLEST_ARENA; *size -= *size / 4) {
    void *start = VirtualAlloc(NULL, *size, MEM_RESERVE, PAGE_READWRITE);
    if (start != NULL) {
      return start;
    }
  }
  *size = 0;
  return NULL;
}

bool puck_arena_commit(void *start, size_t size) {
  return size == 0 || VirtualAlloc(start, size, MEM_COMMIT, PAGE_READWRITE) != NULL;
}

static void visit_sections(const char *image, void (*visit)(const void *start, const void *end)) {
  const IMAGE_NT_HEADERS *headers = puck_headers_of(image);
  const IMAGE_SECTION_HEADER *sections = puck_sections_of(image);
  for (int i = 0; i < headers->FileHeader.NumberOfSections; i++) {
    if ((sections[i].Characteristics & IMAGE_SCN_MEM_WRITE) != 0 &&
        memcmp(sections[i].Name, PLAIN_SECTION, IMAGE_SIZEOF_SHORT_NAME) != 0) {
      const char *start = image + sections[i].VirtualAddress;
      visit(start, start + sections[i].Misc.VirtualSize);
    }
  }
}

/* Windows' own libraries hold no pointer to an object. */
static bool is_system_library(HMODULE library) {
  wchar_t folder[MAX_PATH];
  wchar_t path[MAX_PATH];
  UINT length = GetSystemDirectoryW(folder, MAX_PATH);
  return GetModuleFileNameW(library, path, MAX_PATH) > length &&
         _wcsnicmp(path, folder, length) == 0;
}

void puck_arena_visit_roots(const void *innermost,
                            void (*visit)(const void *start, const void *end)) {
  /* Asking is slow, so the answer is kept for as long as the same libraries are loaded. */
  static struct {
    HMODULE library;
    bool is_scanned;
  } known[MOST_LIBRARIES];
  HMODULE libraries[MOST_LIBRARIES];
  DWORD size = 0;
  visit(innermost, ((const NT_TIB *)NtCurrentTeb())->StackBase);
  if (puck_overflowed_stack.base != NULL) {
    visit(puck_overflowed_stack.limit, puck_overflowed_stack.base);
  }
  visit_sections((const char *)&__ImageBase, visit);
  (void)K32EnumProcessModules(GetCurrentProcess(), libraries, sizeof libraries, &size);
  for (size_t i = 0; i < size / sizeof(HMODULE) && i < MOST_LIBRARIES; i++) {
    if (known[i].library != libraries[i]) {
      known[i].library = libraries[i];
      known[i].is_scanned =
          libraries[i] != (HMODULE)&__ImageBase && !is_system_library(libraries[i]);
    }
    if (known[i].is_scanned) {
      visit_sections((const char *)libraries[i], visit);
    }
  }
}

void puck_arena_check_access(PUCK_SITE) {
  (void)file;
  (void)line;
  (void)column;
}

void puck_arena_exclusively(void (*work)(void)) { work(); }
