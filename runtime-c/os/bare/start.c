#include "board.h"
#include "core/module.h"
#include "cpu.h"

void puck_start(void) {
  const uint32_t *image = puck_data_image;
  for (uint32_t *word = puck_data_start; word < puck_bss_end; word++) {
    *word = word < puck_data_end ? *image++ : 0;
  }
  puck_cpu_start();
  puck_run();
}
