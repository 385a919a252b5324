/* The functions whose results are exact, or correctly rounded, found from the bits of a real. */
#include <math.h>
#include <stdint.h>

#define FRACTION_BITS 52
#define BIAS 1023
#define ONE UINT64_C(1)

typedef union {
  double value;
  uint64_t bits;
} real;

static int exponent_of(real x) { return (int)(x.bits >> FRACTION_BITS & 0x7FF) - BIAS; }

static double two_to(int exponent) {
  return (real){.bits = (uint64_t)(exponent + BIAS) << FRACTION_BITS}.value;
}

double frexp(double x, int *exponent) {
  *exponent = 0;
  if (x == 0 || !isfinite(x)) {
    return x;
  }
  int boost = exponent_of((real){x}) == -BIAS ? FRACTION_BITS : 0;
  real normal = {x * two_to(boost)};
  int found = exponent_of(normal) + 1;
  normal.bits -= (uint64_t)(int64_t)found << FRACTION_BITS;
  *exponent = found - boost;
  return normal.value;
}

/* Only the second multiplication can round. */
double ldexp(double x, int exponent) {
  int own = 0;
  double fraction = frexp(x, &own);
  int64_t wanted = (int64_t)own + exponent;
  int total = wanted < -1100 ? -1100 : wanted > 1100 ? 1100 : (int)wanted;
  return fraction * two_to(total / 2) * two_to(total - total / 2);
}

double logb(double x) {
  int exponent = 0;
  (void)frexp(x, &exponent);
  return x == 0 ? -INFINITY : isfinite(x) ? exponent - 1 : x * x;
}

double trunc(double x) {
  real whole = {x};
  int exponent = exponent_of(whole);
  if (exponent < 0) {
    return copysign(0, x);
  }
  if (exponent < FRACTION_BITS) {
    whole.bits &= ~((ONE << (FRACTION_BITS - exponent)) - 1);
  }
  return whole.value;
}

double floor(double x) { return trunc(x) > x ? trunc(x) - 1 : trunc(x); }

double ceil(double x) { return -floor(-x); }

double round(double x) { return fabs(x - trunc(x)) >= 0.5 ? trunc(x) + copysign(1, x) : trunc(x); }

/* Bit by bit, with one more to round by. A root is never halfway between two reals. */
double sqrt(double x) {
  if (x <= 0 || !isfinite(x)) {
    return x < 0 ? NAN : x;
  }
  int exponent = 0;
  uint64_t rest = (uint64_t)(frexp(x, &exponent) * 0x1p54);
  if (exponent % 2 == 0) {
    rest *= 2;
    exponent--;
  }
  uint64_t root = 0;
  for (uint64_t bit = ONE << (FRACTION_BITS + 1); bit != 0; bit /= 2, rest *= 2) {
    if (rest >= 2 * root + bit) {
      rest -= 2 * root + bit;
      root += bit;
    }
  }
  uint64_t rounded = (root + 1) / 2;
  return ldexp((double)rounded, (exponent - 1) / 2 - FRACTION_BITS);
}
