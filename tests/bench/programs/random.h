/* The same numbers as Random.cp and random.inc give. */
#ifndef RANDOM_H
#define RANDOM_H

#include <stdint.h>

static inline int below(int n) {
  static uint64_t state = 1;
  state = state * 48271 % 2147483647;
  return (int)((uint32_t)state % (uint32_t)n);
}

#endif
