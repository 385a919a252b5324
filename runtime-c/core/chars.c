#include "chars.h"

#include <stdbool.h>

/* These pass over whole blocks of 16 bytes, and say where a search by single characters is to go
   on: at the first 0X or difference, or near the end of an array. */
#ifdef __SSE2__
#include <emmintrin.h>

static inline int32_t skip_equal(const void *a, const void *b, int32_t room, int32_t unit) {
  const int32_t per_block = (int32_t)sizeof(__m128i) / unit;
  const __m128i *left = a;
  const __m128i *right = b;
  int32_t i = 0;
  for (; room - i >= per_block; i += per_block) {
    __m128i x = _mm_loadu_si128(left++);
    __m128i y = _mm_loadu_si128(right++);
    __m128i none = _mm_setzero_si128();
    __m128i going = unit == 1 ? _mm_andnot_si128(_mm_cmpeq_epi8(x, none), _mm_cmpeq_epi8(x, y))
                              : _mm_andnot_si128(_mm_cmpeq_epi16(x, none), _mm_cmpeq_epi16(x, y));
    unsigned stops = (unsigned)_mm_movemask_epi8(going) ^ UINT16_MAX;
    if (stops != 0) {
      return i + __builtin_ctz(stops) / unit;
    }
  }
  return i;
}
#else
#define skip_equal(a, b, room, unit) 0
#endif

/* A string in C's memory has no known room, so nothing after its 0X may be read. */
static inline int32_t known(int32_t room) { return room == INT32_MAX ? 0 : room; }

/* Most arrays end in 0X, since variables start as zero; that saves looking for it. */
#define DEFINE_FOR_WIDTH(bits)                                                                  \
  int32_t puck_length##bits(const uint##bits##_t *chars, int32_t room) {                        \
    for (int32_t i = skip_equal(chars, chars, known(room), (bits) / 8); i < room; i++) {        \
      if (chars[i] == 0) {                                                                      \
        return i;                                                                               \
      }                                                                                         \
    }                                                                                           \
    return -1;                                                                                  \
  }                                                                                             \
                                                                                                \
  static bool terminated##bits(const uint##bits##_t *chars, int32_t room) {                     \
    return (known(room) > 0 && chars[room - 1] == 0) || puck_length##bits(chars, room) >= 0;    \
  }                                                                                             \
                                                                                                \
  int32_t puck_compare##bits(const uint##bits##_t *a, int32_t a_room, const uint##bits##_t *b,  \
                             int32_t b_room) {                                                  \
    if (!terminated##bits(a, a_room) || !terminated##bits(b, b_room)) {                         \
      return PUCK_UNTERMINATED;                                                                 \
    }                                                                                           \
    int32_t i = skip_equal(a, b, known(a_room) < known(b_room) ? known(a_room) : known(b_room), \
                           (bits) / 8);                                                         \
    while (a[i] == b[i] && a[i] != 0) {                                                         \
      i++;                                                                                      \
    }                                                                                           \
    return (a[i] > b[i]) - (a[i] < b[i]);                                                       \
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
