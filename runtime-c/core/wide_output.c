/* The functions of output.h for 16-bit text. */
#include <stddef.h>

#include "output.h"
#include "platform.h"
#include "unicode.h"

/* BlackBox fills fields with it. To a terminal it is a control character. */
#define DIGIT_SPACE 0x8F

#ifdef PUCK_HAS_CONSOLE
/* A board's console takes a byte at a time, which needs half the code. */
#define REPLACEMENT 0xFFFD
#define PAIR_OFFSET ((0xD800U << 10) + 0xDC00 - 0x10000)

static uint32_t pending;

/* The first byte holds what is less than `room`, and the more bytes follow, the less that is.
   NOLINTNEXTLINE(misc-no-recursion): four calls at most. */
static void put_bits(uint32_t bits, uint32_t room) {
  if (bits >= room) {
    put_bits(bits >> 6, room == 0x80 ? 0x20 : room / 2);
    bits &= 0x3F;
    room = 0x40;
  }
  puck_output_byte((int32_t)(bits - 2 * room));
}

void puck_output_settle(void) {
  if (pending != 0) {
    pending = 0;
    put_bits(REPLACEMENT, 0x80);
  }
}

void puck_output_char16(int32_t unit) {
  uint32_t point = unit == DIGIT_SPACE ? ' ' : (uint32_t)unit;
  uint32_t half = point >> 10;
  if (half == 0xDC00 >> 10) {
    point = pending == 0 ? REPLACEMENT : (pending << 10) + point - PAIR_OFFSET;
    pending = 0;
  }
  puck_output_settle();
  if (half == 0xD800 >> 10) {
    pending = point;
  } else {
    put_bits(point, 0x80);
  }
}

void puck_output_string16(const uint16_t *chars, int32_t room) {
  for (; room != 0 && *chars != 0; room--) {
    puck_output_char16(*chars++);
  }
}
#else
#define CHUNK 128

static uint16_t pending;

void puck_output_settle(void) {
  if (pending != 0) {
    pending = 0;
    puck_output_bytes("\xEF\xBF\xBD", 3);
  }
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
  int32_t i = 0;
  /* Most strings are short and ASCII, and end here. */
  for (int32_t plain = pending != 0   ? 0
                       : room < CHUNK ? room
                                      : CHUNK - 1;
       i < plain && (uint16_t)(chars[i] - 1) < 0x7F; i++) {
    bytes[count++] = (uint8_t)chars[i];
  }
  for (; i < room && chars[i] != 0; i++) {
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
#endif
