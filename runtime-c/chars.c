#include "chars.h"

#include <stdbool.h>

/* Most arrays end in 0X, since variables start as zero; that saves looking for it. */
#define DEFINE_FOR_WIDTH(bits)                                                                 \
  int32_t puck_length##bits(const uint##bits##_t *chars, int32_t room) {                       \
    for (int32_t i = 0; i < room; i++) {                                                       \
      if (chars[i] == 0) {                                                                     \
        return i;                                                                              \
      }                                                                                        \
    }                                                                                          \
    return -1;                                                                                 \
  }                                                                                            \
                                                                                               \
  static bool terminated##bits(const uint##bits##_t *chars, int32_t room) {                    \
    return (room > 0 && chars[room - 1] == 0) || puck_length##bits(chars, room) >= 0;          \
  }                                                                                            \
                                                                                               \
  int32_t puck_compare##bits(const uint##bits##_t *a, int32_t a_room, const uint##bits##_t *b, \
                             int32_t b_room) {                                                 \
    if (!terminated##bits(a, a_room) || !terminated##bits(b, b_room)) {                        \
      return PUCK_UNTERMINATED;                                                                \
    }                                                                                          \
    while (*a == *b && *a != 0) {                                                              \
      a++;                                                                                     \
      b++;                                                                                     \
    }                                                                                          \
    return (*a > *b) - (*a < *b);                                                              \
  }

DEFINE_FOR_WIDTH(8)
DEFINE_FOR_WIDTH(16)

void puck_widen(uint16_t *target, const uint8_t *source, int32_t count) {
  for (int32_t i = 0; i < count; i++) {
    target[i] = source[i];
  }
}

void puck_narrow(uint8_t *target, const uint16_t *source, int32_t count) {
  for (int32_t i = 0; i < count; i++) {
    target[i] = (uint8_t)source[i];
  }
}
