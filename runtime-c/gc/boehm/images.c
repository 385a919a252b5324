/* Shows Boehm's collector the variables of loaded modules. It would find them by itself, but it
   aborts when its table of libraries is full, and images are never removed. */
#ifndef _WIN32
#define _GNU_SOURCE
#include <gc/gc.h>
#include <gc/gc_mark.h>
#include <string.h>

#include "loader/module_image.h"

static GC_push_other_roots_proc push_earlier_roots;

static int is_other_library(const char *path, void *start, size_t size) {
  (void)start;
  (void)size;
  return strncmp(path, PUCK_IMAGE_PATH_START, strlen(PUCK_IMAGE_PATH_START)) != 0;
}

static void push_roots(void) {
  if (push_earlier_roots != NULL) {
    push_earlier_roots();
  }
  puck_image_visit_variables(GC_push_all_eager);
}

/* Only a program that can load links every function of the runtime, and so this one. */
__attribute__((constructor)) void puck_trace_images(void) {
  push_earlier_roots = GC_get_push_other_roots();
  GC_set_push_other_roots(push_roots);
  GC_register_has_static_roots_callback(is_other_library);
}
#endif
