/* decimal.h without a C library: the digits are multiplied and divided by powers of two. */
#include <float.h>
#include <math.h>
#include <stdbool.h>
#include <string.h>

#include "core/decimal.h"
#include "core/digits.h"

/* Ten times 2 to this power fits 32 bits, and 2 to this power is less than 10^9. */
#define LONGEST_SHIFT 27
#define LARGEST_EXPONENT 400

/* Reals are taken apart and put together as bits, since most boards would need a library of 2 KB to
   calculate with them. */
#define FRACTION_BITS (DBL_MANT_DIG - 1)
#define HIDDEN_BIT (UINT64_C(1) << FRACTION_BITS)
#define LEAST_POWER (DBL_MIN_EXP - DBL_MANT_DIG)

typedef union {
  double value;
  uint64_t bits;
} real;

static uint32_t digit(const puck_decimal *number, int32_t index) {
  return index >= 0 && index < number->count ? (uint32_t)(number->digits[index] - '0') : 0;
}

static void trim(puck_decimal *number) {
  while (number->count > 0 && number->digits[number->count - 1] == '0') {
    number->count--;
  }
  number->exponent = number->count == 0 ? 0 : number->exponent;
}

/* The last digit lies beyond any that can decide a tie, so it can stand for those that are lost. */
static void note_loss(puck_decimal *number) { number->digits[PUCK_DECIMAL_ROOM - 1] |= 1; }

static void prepend(puck_decimal *number, uint32_t first) {
  bool full = number->count == PUCK_DECIMAL_ROOM;
  bool loses = digit(number, PUCK_DECIMAL_ROOM - 1) != 0;
  number->count += !full;
  memmove(number->digits + 1, number->digits, (size_t)number->count - 1);
  number->digits[0] = (char)('0' + first);
  number->exponent++;
  if (loses) {
    note_loss(number);
  }
}

static void multiply(puck_decimal *number, int32_t bits) {
  uint32_t carry = 0;
  for (int32_t i = number->count - 1; i >= 0; i--, carry /= 10) {
    carry += digit(number, i) << bits;
    number->digits[i] = (char)('0' + carry % 10);
  }
  for (; carry > 0; carry /= 10) {
    prepend(number, carry % 10);
  }
}

static void divide(puck_decimal *number, int32_t bits) {
  uint32_t rest = 0;
  int32_t written = 0;
  for (int32_t read = 0; (read < number->count || rest > 0) && written < PUCK_DECIMAL_ROOM;
       read++) {
    rest = 10 * rest + digit(number, read);
    if (written > 0 || rest >> bits > 0) {
      number->digits[written++] = (char)('0' + (rest >> bits));
    } else {
      number->exponent--;
    }
    rest &= (UINT32_C(1) << bits) - 1;
  }
  number->count = written;
  if (rest > 0) {
    note_loss(number);
  }
}

/* Multiplies by 2^bits. */
static void shift(puck_decimal *number, int32_t bits) {
  while (bits != 0) {
    int32_t step = bits > LONGEST_SHIFT    ? LONGEST_SHIFT
                   : bits < -LONGEST_SHIFT ? -LONGEST_SHIFT
                                           : bits;
    if (step > 0) {
      multiply(number, step);
    } else {
      divide(number, -step);
    }
    trim(number);
    bits -= step;
  }
}

static void round_to(puck_decimal *number, int32_t kept) {
  if (kept >= number->count) {
    return;
  }
  uint32_t next = digit(number, kept);
  bool up =
      next > 5 || (next == 5 && (kept + 1 < number->count || digit(number, kept - 1) % 2 != 0));
  number->count = kept < 0 ? 0 : kept;
  while (up && digit(number, number->count - 1) == 9) {
    number->count--;
  }
  if (up && number->count == 0) {
    prepend(number, 1);
  } else if (up) {
    number->digits[number->count - 1]++;
  }
  trim(number);
}

static void expand(double x, puck_decimal *result) {
  uint64_t bits = (real){x}.bits;
  int32_t biased = (int32_t)(bits >> FRACTION_BITS & 0x7FF);
  uint64_t mantissa = (bits & (HIDDEN_BIT - 1)) | (biased == 0 ? 0 : HIDDEN_BIT);
  char *end = result->digits + PUCK_INTEGER_ROOM;
  const char *first = puck_integer_before(end, (int64_t)mantissa);
  result->count = (int32_t)(end - first);
  result->exponent = result->count - 1;
  memmove(result->digits, first, (size_t)result->count);
  shift(result, (biased == 0 ? 1 : biased) - 1 + LEAST_POWER);
  trim(result);
}

void puck_decimal_significant(double x, int32_t digits, puck_decimal *result) {
  expand(x, result);
  round_to(result, digits < 1 ? 1 : digits);
}

void puck_decimal_places(double x, int32_t places, puck_decimal *result) {
  expand(x, result);
  places = places < 0 ? 0 : places > PUCK_DECIMAL_PLACES ? PUCK_DECIMAL_PLACES : places;
  round_to(result, result->exponent + 1 + places);
}

/* Brings the number into [0.5, 1), and returns the power of two that gives it back. */
static int32_t normalize(puck_decimal *number) {
  int32_t exponent = 0;
  while (number->exponent != -1 || digit(number, 0) < 5) {
    int32_t bits = number->exponent == -1 ? 1 : -3 * (number->exponent + 1);
    shift(number, bits);
    exponent -= bits;
  }
  return exponent;
}

/* mantissa * 2^power, which a double holds exactly unless it is 2^limit or more. */
static double compose(uint64_t mantissa, int32_t power, int32_t limit) {
  for (; mantissa < HIDDEN_BIT && power > LEAST_POWER; power--) {
    mantissa *= 2;
  }
  if (power + DBL_MANT_DIG + (mantissa >= 2 * HIDDEN_BIT) > limit) {
    return INFINITY;
  }
  return (real){.bits = ((uint64_t)(power - LEAST_POWER) << FRACTION_BITS) + mantissa}.value;
}

double puck_decimal_value(const puck_decimal *number, int32_t bits) {
  puck_decimal copy = *number;
  trim(&copy);
  if (copy.count == 0 || copy.exponent < -LARGEST_EXPONENT || copy.exponent > LARGEST_EXPONENT) {
    return copy.exponent > 0 ? INFINITY : 0;
  }
  int32_t exponent = normalize(&copy);
  int32_t least = bits == 32 ? FLT_MIN_EXP : DBL_MIN_EXP;
  int32_t precision =
      (bits == 32 ? FLT_MANT_DIG : DBL_MANT_DIG) - (exponent < least ? least - exponent : 0);
  shift(&copy, precision);
  round_to(&copy, copy.exponent + 1);
  int64_t mantissa = 0;
  for (int32_t i = 0; i <= copy.exponent; i++) {
    mantissa = 10 * mantissa + digit(&copy, i);
  }
  return compose((uint64_t)mantissa, exponent - precision, bits == 32 ? FLT_MAX_EXP : DBL_MAX_EXP);
}
