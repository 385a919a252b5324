#include "leniency.h"

#include "trap.h"

#define DEFINE_FOR_WIDTH(bits)                                                 \
  int32_t puck_compare_within##bits(const uint##bits##_t *a, int32_t a_room,   \
                                    const uint##bits##_t *b, int32_t b_room) { \
    for (int32_t i = 0;; i++) {                                                \
      uint32_t x = i < a_room ? a[i] : 0;                                      \
      uint32_t y = i < b_room ? b[i] : 0;                                      \
      if (x != y || x == 0) {                                                  \
        return (x > y) - (x < y);                                              \
      }                                                                        \
    }                                                                          \
  }

DEFINE_FOR_WIDTH(8)
DEFINE_FOR_WIDTH(16)

void puck_trap_nil_guard(PUCK_SITE, const puck_type *wanted) {
  puck_trap(PUCK_AT_SITE,
            "type guard failed: NIL is not an extension of %s (it passes with --permissive)",
            wanted->name);
}

void puck_trap_member(PUCK_SITE, int64_t element, int64_t low, int64_t high) {
  puck_trap(PUCK_AT_SITE, "set element %d is outside %d..%d (IN is FALSE with --permissive)",
            element, low, high);
}

void puck_trap_quotient(PUCK_SITE) {
  puck_trap(PUCK_AT_SITE, "division by zero (an infinity or a NaN with --permissive)");
}

void puck_trap_unterminated(PUCK_SITE) {
  puck_trap(PUCK_AT_SITE,
            "the array holds no string: it has no 0X (its end counts as one with --permissive)");
}
