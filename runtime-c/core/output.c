#include "output.h"

#include <stddef.h>

#include "digits.h"
#include "platform.h"

void puck_output_string8(const char *chars, int32_t room) {
#ifdef PUCK_HAS_CONSOLE
  for (; room > 0 && *chars != '\0'; room--) {
    puck_output_byte(*chars++);
  }
#else
  const char *end = __builtin_memchr(chars, 0, (size_t)room);
  puck_output_bytes(chars, (size_t)(end == NULL ? room : end - chars));
#endif
}

void puck_output_field(const char *chars, int32_t count, int64_t width) {
  puck_output_settle();
  for (; width > count; width--) {
    puck_output_byte(' ');
  }
  puck_output_bytes(chars, (size_t)count);
}

void puck_output_integer(int64_t value, int64_t width) {
  char digits[PUCK_INTEGER_ROOM];
  char *end = digits + sizeof digits;
  const char *first = puck_integer_before(end, value);
  puck_output_field(first, (int32_t)(end - first), width);
}
