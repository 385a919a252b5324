/* The system control space of a Cortex-M. */
#ifndef PUCK_CONTROL_H
#define PUCK_CONTROL_H

#include <stdint.h>

#define PUCK_CONTROL ((volatile uint32_t *)0xE000E000)

enum {
  PUCK_SET_ENABLE = 0x100 / 4,
  PUCK_CLEAR_ENABLE = 0x180 / 4,
  PUCK_VECTOR_TABLE = 0xD08 / 4,
  PUCK_FAULT_STATUS = 0xD28 / 4,
  PUCK_FAULT_ADDRESS = 0xD38 / 4
};

/* The place of interrupt 0 in the vector table. */
#define PUCK_FIRST_INTERRUPT 16

static inline uint32_t puck_active_exception(void) {
  uint32_t number = 0;
  __asm__ volatile("mrs %0, ipsr" : "=r"(number));
  return number;
}

#endif
