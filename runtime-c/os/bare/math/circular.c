/* Sine, cosine, tangent and their inverses. */
#include <math.h>
#include <stdbool.h>
#include <stdint.h>

#include "pair.h"

#define WINDOW 6

static const puck_pair right_angle = {0x1.921fb54442d18p+0, 0x1.1a62633145c07p-54};

/* The 32 bits of 2/pi from the one that counts 2^-place. */
static uint32_t two_over_pi(int place) {
  static const uint32_t words[] = {
      0,          0,          0xA2F9836E, 0x4E441529, 0xFC2757D1, 0xF534DDC0, 0xDB629599,
      0x3C439041, 0xFE5163AB, 0xDEBBC561, 0xB7246E3A, 0x424DD2E0, 0x06492EEA, 0x09D1921C,
      0xFE1DEB1C, 0xB129A73E, 0xE88235F5, 0x2EBB4484, 0xE99C7026, 0xB45F7E41, 0x3991D639,
      0x835339F4, 0x9C845F8B, 0xBDF9283B, 0x1FF897FF, 0xDE05980F, 0xEF2F118B, 0x5A0A6D1F,
      0x6D367ECF, 0x27CB09B7, 0x4F463F66, 0x9E5FEA2D, 0x7527BAC7, 0xEBE5F17B, 0x3D0739F7,
      0x8A5292EA, 0x6BFB5FB1, 0x1F8D5D08, 0x56033046, 0xFC7B6BAB};
  int bit = place + 63;
  return (uint32_t)(((uint64_t)words[bit / 32] << 32 | words[bit / 32 + 1]) >> (32 - bit % 32));
}

/* What is left of x >= 0 after the nearest number of right angles. As Payne and Hanek do, it leaves
   out the bits of 2/pi that would give only whole turns, and so is accurate for any x. */
static puck_pair reduce(double x, uint32_t *quadrant) {
  *quadrant = 0;
  if (x <= right_angle.high / 2) {
    return puck_pair_of(x);
  }
  int exponent = 0;
  uint64_t mantissa = (uint64_t)(frexp(x, &exponent) * 0x1p53);
  uint32_t turns[WINDOW] = {0};
  for (int shift = 0; shift < 2; shift++, mantissa >>= 32) {
    uint64_t carry = 0;
    for (int i = WINDOW - 1; i >= shift; i--, carry >>= 32) {
      carry += (mantissa & UINT32_MAX) * two_over_pi(exponent - 54 + 32 * i) + turns[i - shift];
      turns[i - shift] = (uint32_t)carry;
    }
  }
  *quadrant = (turns[0] + (UINT32_C(1) << 29)) >> 30;
  double unit = 0x1p-30;
  puck_pair rest = puck_pair_of((int32_t)(turns[0] - (*quadrant << 30)) * unit);
  for (int i = 1; i < WINDOW; i++) {
    unit *= 0x1p-32;
    rest = puck_pair_plus(rest, turns[i] * unit);
  }
  return puck_pair_multiply(rest, right_angle);
}

/* The sine of r and `quadrant` right angles. */
static puck_pair sine(puck_pair r, uint32_t quadrant) {
  const puck_pair sixth = {0x1.5555555555555p-3, 0x1.5555555555555p-57};
  bool cosine = quadrant % 2 != 0;
  puck_pair z = puck_pair_negated(puck_pair_multiply(r, r));
  double tail = z.high * puck_factorial_series(z.high, 5 - cosine, 2, 19 - cosine);
  puck_pair factor = puck_pair_plus(cosine ? puck_pair_of(0.5) : sixth, tail);
  puck_pair value = puck_pair_plus(puck_pair_multiply(z, factor), 1);
  value = cosine ? value : puck_pair_multiply(value, r);
  return quadrant % 4 < 2 ? value : puck_pair_negated(value);
}

double sin(double x) {
  if (fabs(x) < PUCK_TINY || !isfinite(x)) {
    return isinf(x) ? NAN : x;
  }
  uint32_t quadrant = 0;
  puck_pair r = reduce(fabs(x), &quadrant);
  return sine(r, x < 0 ? quadrant + 2 : quadrant).high;
}

double cos(double x) {
  if (!isfinite(x)) {
    return NAN;
  }
  uint32_t quadrant = 0;
  puck_pair r = reduce(fabs(x), &quadrant);
  return sine(r, quadrant + 1).high;
}

double tan(double x) {
  if (fabs(x) < PUCK_TINY || !isfinite(x)) {
    return isinf(x) ? NAN : x;
  }
  uint32_t quadrant = 0;
  puck_pair r = reduce(fabs(x), &quadrant);
  return puck_pair_divide(sine(r, x < 0 ? quadrant + 2 : quadrant), sine(r, quadrant + 1)).high;
}

/* For 0 <= t <= 1. */
static puck_pair arctangent(puck_pair t) {
  if (t.high < 0.4142) {
    return puck_odd_series(t, -1, 49);
  }
  puck_pair turned = puck_pair_divide(puck_pair_plus(t, -1), puck_pair_plus(t, 1));
  return puck_pair_add(puck_pair_times(right_angle, 0.5), puck_odd_series(turned, -1, 49));
}

/* The angle in 0..pi of a point with y >= 0 that is not the origin. */
static double angle(puck_pair y, puck_pair x) {
  bool left = signbit(x.high);
  x = left ? puck_pair_negated(x) : x;
  puck_pair acute =
      y.high <= x.high
          ? arctangent(puck_pair_divide(y, x))
          : puck_pair_add(right_angle, puck_pair_negated(arctangent(puck_pair_divide(x, y))));
  return (left ? puck_pair_add(puck_pair_times(right_angle, 2), puck_pair_negated(acute)) : acute)
      .high;
}

double atan2(double y, double x) {
  if (isnan(x) || isnan(y)) {
    return NAN;
  }
  if (isinf(x) || isinf(y) || y == 0) {
    x = copysign(isinf(x) || y == 0, x);
    y = copysign(isinf(y) != 0, y);
  }
  if (x > 0 && fabs(y / x) < 0x1p-60) {
    return y / x;
  }
  int exponent = 0;
  (void)frexp(fabs(x) > fabs(y) ? x : y, &exponent);
  return copysign(angle(puck_pair_of(ldexp(fabs(y), -exponent)), puck_pair_of(ldexp(x, -exponent))),
                  y);
}

double atan(double x) { return atan2(x, 1); }

static puck_pair other_side(double x) {
  return puck_pair_root(puck_pair_plus(puck_pair_times(puck_pair_of(x), -x), 1));
}

double asin(double x) {
  if (fabs(x) < PUCK_TINY) {
    return x;
  }
  return fabs(x) <= 1 ? copysign(angle(puck_pair_of(fabs(x)), other_side(x)), x) : NAN;
}

double acos(double x) { return fabs(x) <= 1 ? angle(other_side(x), puck_pair_of(x)) : NAN; }
