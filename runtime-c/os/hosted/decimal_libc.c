/* Everyday magnitudes are converted in integer arithmetic, and the rest by the C library. */
#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/decimal.h"
#include "core/digits.h"

#define LARGEST_FIVE_POWER 27
#define LARGEST_EXACT_TEN_POWER 22

static uint64_t power(uint64_t base, int32_t exponent) {
  uint64_t result = 1;
  for (; exponent > 0; exponent >>= 1, base *= base) {
    result *= exponent & 1 ? base : 1;
  }
  return result;
}

/* x times ten to the `places`, rounded; or -1 if 128 bits are not enough to tell. */
static int64_t scaled(double x, int32_t places) {
#ifdef __SIZEOF_INT128__
  __extension__ typedef unsigned __int128 wide;
  int exponent = 0;
  uint64_t mantissa = (uint64_t)(frexp(x, &exponent) * 0x1p53);
  int32_t shift = DBL_MANT_DIG - exponent - places;
  if (places >= 0 && places <= LARGEST_FIVE_POWER && shift > -8 && shift < 127) {
    wide product = (wide)mantissa * power(5, places);
    wide whole = shift > 0
                     ? (product + ((wide)1 << (shift - 1)) - 1 + (product >> shift & 1)) >> shift
                     : product << -shift;
    return whole <= INT64_MAX ? (int64_t)whole : -1;
  }
#else
  (void)x;
  (void)places;
#endif
  return -1;
}

/* Takes the digits from text up to `end`. The last one counts ten to the `last`. */
static void take_digits(const char *text, const char *end, int32_t last, puck_decimal *result) {
  int32_t count = 0;
  for (; text < end; text++) {
    if (*text >= (count == 0 ? '1' : '0') && *text <= '9') {
      result->digits[count++] = *text;
    }
  }
  result->exponent = count == 0 ? 0 : last + count - 1;
  while (count > 0 && result->digits[count - 1] == '0') {
    count--;
  }
  result->count = count;
}

static void take_scaled(int64_t whole, int32_t places, puck_decimal *result) {
  char text[PUCK_INTEGER_ROOM];
  char *end = text + sizeof text;
  take_digits(puck_integer_before(end, whole), end, -places, result);
}

static int32_t clamp(int32_t value, int32_t least, int32_t most) {
  return value < least ? least : value > most ? most : value;
}

void puck_decimal_significant(double x, int32_t digits, puck_decimal *result) {
  digits = clamp(digits, 1, PUCK_DECIMAL_ROOM);
  if (digits <= DBL_DECIMAL_DIG) {
    int binary = 0;
    (void)frexp(x, &binary);
    /* The binary exponent gives the decimal one, or one less. */
    int32_t places = digits - 1 - (int32_t)floor((binary - 1) * 0.30102999566398120);
    int64_t whole = scaled(x, places);
    if (whole >= (int64_t)power(10, digits)) {
      whole = scaled(x, --places);
    }
    if (whole >= 0) {
      take_scaled(whole, places, result);
      return;
    }
  }
  char text[PUCK_DECIMAL_ROOM + PUCK_INTEGER_ROOM];
  (void)snprintf(text, sizeof text, "%.*e", (int)digits - 1, x);
  const char *end = text + strcspn(text, "e");
  take_digits(text, end, (int32_t)strtol(end + 1, NULL, 10) - (digits - 1), result);
}

void puck_decimal_places(double x, int32_t places, puck_decimal *result) {
  places = clamp(places, 0, PUCK_DECIMAL_PLACES);
  int64_t whole = scaled(x, places);
  if (whole >= 0) {
    take_scaled(whole, places, result);
  } else {
    char text[PUCK_DECIMAL_ROOM];
    int length = snprintf(text, sizeof text, "%.*f", (int)places, x);
    take_digits(text, text + length, -places, result);
  }
}

/* One operation on two exact operands rounds correctly. */
static double exact_product(const puck_decimal *number, int32_t last) {
  int64_t whole = 0;
  for (int32_t i = 0; i < number->count; i++) {
    whole = whole * 10 + (number->digits[i] - '0');
  }
  double scale = (double)power(5, abs(last)) * (double)(1 << abs(last));
  return last < 0 ? (double)whole / scale : (double)whole * scale;
}

double puck_decimal_value(const puck_decimal *number, int32_t bits) {
  int32_t last = number->exponent - (number->count - 1);
  if (number->count == 0) {
    return 0;
  }
  if (FLT_EVAL_METHOD == 0 && bits == 64 && number->count <= DBL_DIG &&
      abs(last) <= LARGEST_EXACT_TEN_POWER) {
    return exact_product(number, last);
  }
  /* The text has no decimal point, which would depend on the locale. */
  char text[PUCK_DECIMAL_ROOM + PUCK_INTEGER_ROOM + 1];
  text[sizeof text - 1] = '\0';
  char *first = puck_integer_before(&text[sizeof text - 1], last);
  *--first = 'e';
  first -= number->count;
  memcpy(first, number->digits, (size_t)number->count);
  return bits == 32 ? strtof(first, NULL) : strtod(first, NULL);
}
