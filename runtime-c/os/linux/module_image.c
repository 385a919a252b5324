#define _GNU_SOURCE
#include "loader/module_image.h"

#include <dlfcn.h>
#include <errno.h>
#include <link.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "os/hosted/call_stack.h"

#define PATH_ROOM 192

/* A call stack is read from the image's file, so that of an unloaded module stays open a while. */
#define RETIRED_KEPT 32

static uint32_t serial;

static ElfW(Ehdr) * header_of(const puck_line *module) { return (void *)module->image; }

bool puck_image_is_native(const puck_line *module) {
  Dl_info program;
  if (module->image_size < sizeof(ElfW(Ehdr)) || dladdr((void *)&serial, &program) == 0) {
    return false;
  }
  const ElfW(Ehdr) *own = program.dli_fbase;
  return memcmp(own->e_ident, module->image, EI_VERSION) == 0 &&
         own->e_machine == header_of(module)->e_machine;
}

void puck_image_bind(const puck_line *module, const char *symbol, const void *address) {
  const ElfW(Shdr) *sections = (void *)(module->image + header_of(module)->e_shoff);
  for (int i = 0; i < header_of(module)->e_shnum; i++) {
    if (sections[i].sh_type != SHT_DYNSYM) {
      continue;
    }
    const char *names = (char *)module->image + sections[sections[i].sh_link].sh_offset;
    ElfW(Sym) *symbols = (void *)(module->image + sections[i].sh_offset);
    for (size_t j = 1; j < sections[i].sh_size / sizeof *symbols; j++) {
      if (symbols[j].st_shndx == SHN_UNDEF && strcmp(names + symbols[j].st_name, symbol) == 0) {
        symbols[j].st_shndx = SHN_ABS;
        symbols[j].st_other = STV_HIDDEN;
        symbols[j].st_value = (uintptr_t)address;
      }
    }
  }
}

/* dlopen answers a path that it has seen with the old image, and descriptors are used again. So
   the path spells a serial number in steps that lead nowhere. */
static void name_uniquely(char path[PATH_ROOM], int descriptor) {
  int length = snprintf(path, PATH_ROOM, PUCK_IMAGE_PATH_START "%ld/fd/", (long)getpid());
  for (uint32_t bits = ++serial; bits != 0; bits >>= 1) {
    length +=
        snprintf(path + length, (size_t)(PATH_ROOM - length), "%s", (bits & 1) != 0 ? "./" : "/");
  }
  (void)snprintf(path + length, (size_t)(PATH_ROOM - length), "%d", descriptor);
}

static const char *map(const puck_line *module, int descriptor, const puck_interface **interface) {
  if (write(descriptor, module->image, module->image_size) != (ssize_t)module->image_size) {
    return "out of memory";
  }
  char path[PATH_ROOM];
  name_uniquely(path, descriptor);
  void *handle = dlopen(path, RTLD_NOW | RTLD_LOCAL);
  if (handle == NULL) {
    const char *reason = dlerror();
    return strncmp(reason, path, strlen(path)) == 0 ? reason + strlen(path) + strlen(": ") : reason;
  }
  puck_call_stack_refresh();
  *interface = dlsym(handle, "puck_interface");
  return *interface == NULL ? "it has no interface" : NULL;
}

const char *puck_image_open(const puck_line *module, const puck_interface **interface, int *image) {
  *image = memfd_create("puck-module", MFD_CLOEXEC);
  if (*image < 0) {
    return strerror(errno);
  }
  const char *failure = map(module, *image, interface);
  if (failure != NULL) {
    close(*image);
  }
  return failure;
}

void puck_image_retire(int image) {
  static int kept[RETIRED_KEPT];
  static size_t count;
  int *place = &kept[count % RETIRED_KEPT];
  if (count++ >= RETIRED_KEPT) {
    close(*place);
  }
  *place = image;
}

static int visit_image(struct dl_phdr_info *image, size_t size, void *visitor) {
  (void)size;
  void (*visit)(void *, void *) = *(void (**)(void *, void *))visitor;
  bool is_module =
      strncmp(image->dlpi_name, PUCK_IMAGE_PATH_START, strlen(PUCK_IMAGE_PATH_START)) == 0;
  for (int i = 0; is_module && i < image->dlpi_phnum; i++) {
    const ElfW(Phdr) *part = &image->dlpi_phdr[i];
    if (part->p_type == PT_LOAD && (part->p_flags & PF_W) != 0) {
      /* NOLINTNEXTLINE(performance-no-int-to-ptr): the system gives addresses as numbers. */
      char *start = (char *)(image->dlpi_addr + part->p_vaddr);
      visit(start, start + part->p_memsz);
    }
  }
  return 0;
}

void puck_image_visit_variables(void (*visit)(void *start, void *end)) {
  dl_iterate_phdr(visit_image, (void *)&visit);
}
