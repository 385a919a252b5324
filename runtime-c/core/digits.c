#include "digits.h"

/* Divides by ten and returns the remainder. On a board, the helper for dividing 64 bits would take
   more flash than all of a small program. */
static uint32_t take_last_digit(uint64_t *number) {
#if __STDC_HOSTED__
  uint32_t rest = (uint32_t)(*number % 10);
  *number /= 10;
#else
  uint32_t rest = 0;
  for (int i = 0; i < 4; i++) {
    rest = rest << 16 | (uint32_t)(*number >> 48);
    *number = *number << 16 | rest / 10;
    rest %= 10;
  }
#endif
  return rest;
}

char *puck_integer_before(char *end, int64_t value) {
  char *first = end;
  uint64_t rest = value < 0 ? 0 - (uint64_t)value : (uint64_t)value;
#if __STDC_HOSTED__
  /* Each division waits for the one before it, so two digits at a time take half as long. */
  for (; rest >= 100; rest /= 100) {
    uint32_t pair = (uint32_t)(rest % 100);
    *--first = (char)('0' + (pair % 10));
    *--first = (char)('0' + (pair / 10));
  }
#endif
  do {
    *--first = (char)('0' + take_last_digit(&rest));
  } while (rest != 0);
  if (value < 0) {
    *--first = '-';
  }
  return first;
}
