#define _GNU_SOURCE
#include <fcntl.h>
#include <limits.h>
#include <link.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "os/posix/system.h"

#define LARGE_PAGE ((uintptr_t)2 << 20)

static uint64_t least(uint64_t a, uint64_t b) { return a < b ? a : b; }

/* Leaves the empty string if there is no such file. */
static void read_text(const char *path, char *text, size_t room) {
  int descriptor = open(path, O_RDONLY | O_CLOEXEC);
  ssize_t length = descriptor < 0 ? 0 : read(descriptor, text, room - 1);
  text[length < 0 ? 0 : length] = '\0';
  if (descriptor >= 0) {
    (void)close(descriptor);
  }
}

/* The limits of the groups above count too. In a container only the last of them can be seen. */
static uint64_t group_limit(const char *hierarchy, char *group, const char *file) {
  uint64_t limit = UINT64_MAX;
  for (char *end = strchr(group, '\0'); end != NULL; end = strrchr(group, '/')) {
    char path[PATH_MAX];
    char text[32];
    *end = '\0';
    (void)snprintf(path, sizeof path, "/sys/fs/cgroup%s%s/%s", hierarchy, group, file);
    read_text(path, text, sizeof text);
    uint64_t bytes = strtoull(text, NULL, 10);
    limit = bytes == 0 ? limit : least(limit, bytes);
  }
  return limit;
}

/* Each line is a number, the controllers and the group. Version 2 names no controllers. */
static uint64_t control_group_limit(void) {
  char text[2 * PATH_MAX];
  uint64_t limit = UINT64_MAX;
  read_text("/proc/self/cgroup", text, sizeof text);
  for (char *rest = text, *group = NULL; (group = strsep(&rest, "\n")) != NULL;) {
    (void)strsep(&group, ":");
    const char *controllers = strsep(&group, ":");
    if (group != NULL && *controllers == '\0') {
      limit = least(limit, group_limit("", group, "memory.max"));
    } else if (group != NULL && strstr(controllers, "memory") != NULL) {
      limit = least(limit, group_limit("/memory", group, "memory.limit_in_bytes"));
    }
  }
  return limit;
}

/* A group's limit is hard, and must also hold the code, the stack and the tables of pages. */
uint64_t puck_system_memory(void) {
  return least((uint64_t)sysconf(_SC_PHYS_PAGES) * (uint64_t)sysconf(_SC_PAGESIZE),
               control_group_limit() / 8 * 7);
}

static int add_variables(struct dl_phdr_info *object, size_t size, void *total) {
  (void)size;
  for (size_t i = 0; i < object->dlpi_phnum; i++) {
    const ElfW(Phdr) *segment = &object->dlpi_phdr[i];
    if (segment->p_type == PT_LOAD && (segment->p_flags & PF_W) != 0) {
      *(size_t *)total += segment->p_memsz;
    }
  }
  return 0;
}

size_t puck_system_variable_bytes(void) {
  size_t total = 0;
  dl_iterate_phdr(add_variables, &total);
  return total;
}

void puck_system_use_large_pages(void *start, void *end) {
  char *low = (char *)start - ((uintptr_t)start % LARGE_PAGE);
  (void)madvise(low, (size_t)((char *)end - low), MADV_HUGEPAGE);
}

void puck_system_clear_fresh(void *start, size_t size) {
  size_t page = (size_t)sysconf(_SC_PAGESIZE);
  size_t head = (size_t)least(-(uintptr_t)start % page, size);
  size_t whole = (size - head) / page * page;
  if (madvise((char *)start + head, whole, MADV_DONTNEED) != 0) {
    whole = 0;
  }
  memset(start, 0, head);
  memset((char *)start + head + whole, 0, size - head - whole);
}
