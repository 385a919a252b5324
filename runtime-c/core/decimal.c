/* Each platform folder has the other functions. */
#include "decimal.h"

#include <float.h>
#include <stdbool.h>

#include "real_kind.h"

/* The bits of reals that are not negative are in the order of their values. Comparing those saves a
   board the code that compares reals. */
static uint64_t bits_of(double x) {
  return (union {
           double value;
           uint64_t bits;
         }){x}
      .bits;
}

int32_t puck_decimal_kind(double x) {
  uint64_t size = bits_of(x) << 1;
  uint64_t infinite = bits_of(__builtin_inf()) << 1;
  if (size > infinite) {
    return PUCK_NOT_A_NUMBER;
  }
  return (size == infinite ? PUCK_INFINITE : 0) |
         (size != 0 && bits_of(x) >> 63 != 0 ? PUCK_NEGATIVE : 0);
}

/* Up to FLT_DIG or DBL_DIG digits always survive, so a shorter form shows as trailing zeros. */
void puck_decimal_faithful(double x, int32_t bits, puck_decimal *result) {
  bool single = bits == 32;
  int32_t digits = bits_of(x) < bits_of(single ? FLT_MIN : DBL_MIN) ? 1
                   : single                                         ? FLT_DIG
                                                                    : DBL_DIG;
  int32_t enough = single ? FLT_DECIMAL_DIG : DBL_DECIMAL_DIG;
  do {
    puck_decimal_significant(x, digits, result);
  } while (digits++ < enough && bits_of(puck_decimal_value(result, bits)) != bits_of(x));
}
