#include "board.h"
#include "core/module.h"
#include "core/platform.h"

#ifndef PUCK_LIBRARY
void puck_start(void) {
  const uint32_t *image = puck_data_image;
  for (uint32_t *word = puck_data_start; word < puck_bss_end; word++) {
    *word = word < puck_data_end ? *image++ : 0;
  }
  puck_run();
}

/* That of module.c takes its place if the program has a CLOSE section, a finalizer or the like. */
__attribute__((weak)) void puck_run(void) {
  puck_program();
  puck_platform_exit(0);
}
#endif
