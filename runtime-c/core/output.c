#include "output.h"

#include <stddef.h>

#include "digits.h"
#include "platform.h"
#include "unicode.h"

#define CHUNK 128

/* BlackBox fills fields with it. To a terminal it is a control character. */
#define DIGIT_SPACE 0x8F

static uint16_t pending;

void puck_output_settle(void) {
  if (pending != 0) {
    pending = 0;
    puck_output_bytes("\xEF\xBF\xBD", 3);
  }
}

void puck_output_string8(const char *chars, int32_t room) {
  const char *end = __builtin_memchr(chars, 0, (size_t)room);
  puck_output_bytes(chars, (size_t)(end == NULL ? room : end - chars));
}

static size_t encode(uint16_t unit, uint8_t *bytes) {
  return (size_t)puck_encode_unit(unit == DIGIT_SPACE ? ' ' : unit, &pending, bytes);
}

void puck_output_char16(int32_t unit) {
  if (unit < 0x80 && pending == 0) {
    puck_output_byte(unit);
  } else {
    uint8_t bytes[PUCK_UNIT_ROOM];
    puck_output_bytes((const char *)bytes, encode((uint16_t)unit, bytes));
  }
}

void puck_output_string16(const uint16_t *chars, int32_t room) {
  uint8_t bytes[CHUNK + PUCK_UNIT_ROOM];
  size_t count = 0;
  for (int32_t i = 0; i < room && chars[i] != 0; i++) {
    if (chars[i] < 0x80 && pending == 0) {
      bytes[count++] = (uint8_t)chars[i];
    } else {
      count += encode(chars[i], bytes + count);
    }
    if (count >= CHUNK) {
      puck_output_bytes((const char *)bytes, count);
      count = 0;
    }
  }
  puck_output_bytes((const char *)bytes, count);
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
