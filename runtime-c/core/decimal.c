/* Each platform folder has the other functions. */
#include "decimal.h"

#include <float.h>
#include <stdbool.h>

/* Up to FLT_DIG or DBL_DIG digits always survive, so a shorter form shows as trailing zeros. */
void puck_decimal_faithful(double x, int32_t bits, puck_decimal *result) {
  bool single = bits == 32;
  int32_t digits = x < (single ? FLT_MIN : DBL_MIN) ? 1 : single ? FLT_DIG : DBL_DIG;
  int32_t enough = single ? FLT_DECIMAL_DIG : DBL_DECIMAL_DIG;
  do {
    puck_decimal_significant(x, digits, result);
  } while (digits++ < enough && puck_decimal_value(result, bits) != x);
}
