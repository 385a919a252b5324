#include "unicode.h"

#include <stdbool.h>
#include <string.h>

#define REPLACEMENT 0xFFFD
#define FIRST_HIGH 0xD800
#define FIRST_LOW 0xDC00
#define FIRST_PAIRED 0x10000

static bool is_high(uint16_t unit) { return (unit & 0xFC00) == FIRST_HIGH; }

static bool is_low(uint16_t unit) { return (unit & 0xFC00) == FIRST_LOW; }

static int32_t encode(uint32_t point, uint8_t *bytes) {
  static const uint8_t leads[] = {0, 0x00, 0xC0, 0xE0, 0xF0};
  int32_t count = 1 + (point >= 0x80) + (point >= 0x800) + (point >= FIRST_PAIRED);
  for (int32_t i = count - 1; i > 0; i--) {
    bytes[i] = (uint8_t)(0x80 | (point & 0x3F));
    point >>= 6;
  }
  bytes[0] = (uint8_t)(leads[count] | point);
  return count;
}

int32_t puck_encode_unit(uint16_t unit, uint16_t *pending, uint8_t *bytes) {
  uint32_t high = *pending;
  *pending = is_high(unit) ? unit : 0;
  if (high != 0 && is_low(unit)) {
    return encode(FIRST_PAIRED + ((high - FIRST_HIGH) << 10) + (unit - FIRST_LOW), bytes);
  }
  int32_t count = high != 0 ? encode(REPLACEMENT, bytes) : 0;
  return is_high(unit) ? count : count + encode(is_low(unit) ? REPLACEMENT : unit, bytes + count);
}

int32_t puck_decode_character(const uint8_t *bytes, int32_t count, uint16_t units[2]) {
  uint8_t lead = bytes[0];
  units[0] = lead < 0x80 ? lead : REPLACEMENT;
  units[1] = 0;
  if (lead < 0xC2 || lead > 0xF4) {
    return 1;
  }
  int32_t length = 2 + (lead >= 0xE0) + (lead >= 0xF0);
  uint32_t point = lead & (0x7FU >> length);
  /* The second byte rules out overlong forms, surrogates and all beyond U+10FFFF. */
  int least = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
  int most = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
  for (int32_t i = 1; i < length; i++) {
    if (i == count || bytes[i] < least || bytes[i] > most) {
      return i;
    }
    point = point << 6 | (bytes[i] & 0x3FU);
    least = 0x80;
    most = 0xBF;
  }
  if (point < FIRST_PAIRED) {
    units[0] = (uint16_t)point;
  } else {
    units[0] = (uint16_t)(FIRST_HIGH + ((point - FIRST_PAIRED) >> 10));
    units[1] = (uint16_t)(FIRST_LOW + (point & 0x3FF));
  }
  return length;
}

static bool is_escape(uint16_t unit) { return (unit & 0xFF80) == FIRST_LOW + 0x80; }

static int32_t to_bytes(const uint16_t *source, int32_t source_room, uint8_t *target, int32_t room,
                        bool escapes) {
  uint16_t pending = 0;
  int32_t length = 0;
  int32_t kept = 0;
  for (int32_t i = 0;; i++) {
    uint8_t bytes[PUCK_UNIT_ROOM];
    uint16_t unit = i < source_room ? source[i] : 0;
    int32_t count = 1;
    if (escapes && pending == 0 && is_escape(unit)) {
      bytes[0] = (uint8_t)unit;
    } else {
      count = puck_encode_unit(unit, &pending, bytes) - (unit == 0);
    }
    length += count;
    if (length < room) {
      memcpy(target + kept, bytes, (size_t)count);
      kept = length;
    }
    if (unit == 0) {
      break;
    }
  }
  if (room > 0) {
    target[kept] = 0;
  }
  return length;
}

static int32_t from_bytes(const uint8_t *source, int32_t source_room, uint16_t *target,
                          int32_t room, bool escapes) {
  int32_t length = 0;
  int32_t kept = 0;
  for (int32_t i = 0; i < source_room && source[i] != 0;) {
    uint16_t units[2];
    int32_t used = puck_decode_character(source + i, source_room - i, units);
    if (escapes && units[0] == REPLACEMENT && (source[i] != 0xEF || used < 3)) {
      units[0] = FIRST_LOW + source[i];
      used = 1;
    }
    i += used;
    length += units[1] == 0 ? 1 : 2;
    if (length < room) {
      memcpy(target + kept, units, (size_t)(length - kept) * sizeof *units);
      kept = length;
    }
  }
  if (room > 0) {
    target[kept] = 0;
  }
  return length;
}

int32_t puck_to_utf8(const uint16_t *source, int32_t source_room, uint8_t *target, int32_t room) {
  return to_bytes(source, source_room, target, room, false);
}

int32_t puck_from_utf8(const uint8_t *source, int32_t source_room, uint16_t *target, int32_t room) {
  return from_bytes(source, source_room, target, room, false);
}

int32_t puck_to_name(const uint16_t *source, int32_t source_room, uint8_t *target, int32_t room) {
  return to_bytes(source, source_room, target, room, true);
}

int32_t puck_from_name(const uint8_t *source, int32_t source_room, uint16_t *target, int32_t room) {
  return from_bytes(source, source_room, target, room, true);
}
