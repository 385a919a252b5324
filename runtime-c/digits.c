#include "digits.h"

char *puck_integer_before(char *end, int64_t value) {
  char *first = end;
  uint64_t rest = value < 0 ? 0 - (uint64_t)value : (uint64_t)value;
  do {
    *--first = (char)('0' + rest % 10);
    rest /= 10;
  } while (rest != 0);
  if (value < 0) {
    *--first = '-';
  }
  return first;
}
