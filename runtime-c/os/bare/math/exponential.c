/* Powers, logarithms and the hyperbolic functions. */
#include <math.h>
#include <stdbool.h>

#include "pair.h"

/* Beyond this, e^x overflows or vanishes. */
#define LARGEST_POWER 800

static const puck_pair ln2 = {0x1.62e42fefa39efp-1, 0x1.abc9e3b39803fp-56};
static const puck_pair ln10 = {0x1.26bb1bbb55516p+1, -0x1.f48ad494ea3e9p-53};

static puck_pair scaled(puck_pair x, int exponent) {
  return (puck_pair){ldexp(x.high, exponent), ldexp(x.low, exponent)};
}

/* e^x is the result times 2^exponent. */
static puck_pair power_of_e(puck_pair x, int *exponent) {
  *exponent = (int)(x.high / ln2.high + copysign(0.5, x.high));
  puck_pair r = puck_pair_add(x, puck_pair_times(ln2, -*exponent));
  puck_pair factor =
      puck_pair_plus(puck_pair_of(0.5), r.high * puck_factorial_series(r.high, 3, 1, 15));
  return puck_pair_plus(puck_pair_add(r, puck_pair_multiply(puck_pair_multiply(r, r), factor)), 1);
}

/* e^(x * y), for a finite x other than 0. */
static double power(puck_pair x, double y) {
  double rough = x.high * y;
  if (!(fabs(rough) < LARGEST_POWER)) {
    return rough < 0 ? 0 : rough * INFINITY;
  }
  int exponent = 0;
  double fraction = power_of_e(puck_pair_times(x, y), &exponent).high;
  return ldexp(fraction, exponent);
}

static puck_pair logarithm(puck_pair x) {
  int exponent = 0;
  if (frexp(x.high, &exponent) < 0.7071) {
    exponent--;
  }
  puck_pair m = scaled(x, -exponent);
  puck_pair half =
      puck_odd_series(puck_pair_divide(puck_pair_plus(m, -1), puck_pair_plus(m, 1)), 1, 27);
  return puck_pair_add(puck_pair_times(ln2, exponent), puck_pair_add(half, half));
}

static double logarithm_to(double x, puck_pair log_of_base) {
  if (x <= 0 || !isfinite(x)) {
    return x == 0 ? -INFINITY : x < 0 ? NAN : x;
  }
  return puck_pair_divide(logarithm(puck_pair_of(x)), log_of_base).high;
}

double exp(double x) { return power(puck_pair_of(1), x); }
double exp2(double x) { return power(ln2, x); }
double log(double x) { return logarithm_to(x, puck_pair_of(1)); }
double log2(double x) { return logarithm_to(x, ln2); }
double log10(double x) { return logarithm_to(x, ln10); }

double pow(double x, double y) {
  if (y == 0 || x == 1) {
    return 1;
  }
  if (isnan(x) || isnan(y)) {
    return NAN;
  }
  bool whole = trunc(y) == y;
  double sign = signbit(x) && whole && trunc(y / 2) != y / 2 ? -1 : 1;
  if (x == 0 || isinf(x)) {
    return sign * ((x == 0) == (y < 0) ? INFINITY : 0);
  }
  if (x < 0 && !whole) {
    return NAN;
  }
  return x == -1 ? sign : sign * power(logarithm(puck_pair_of(fabs(x))), y);
}

/* e^x + sign * e^-x is the result times 2^exponent. */
static puck_pair both_powers(double x, double sign, int *exponent) {
  puck_pair rising = power_of_e(puck_pair_of(x < LARGEST_POWER ? x : LARGEST_POWER), exponent);
  return puck_pair_add(rising,
                       scaled(puck_pair_divide(puck_pair_of(sign), rising), -2 * *exponent));
}

static double mean_of_powers(double x, double sign) {
  int exponent = 0;
  double fraction = both_powers(fabs(x), sign, &exponent).high;
  return ldexp(fraction, exponent - 1);
}

static bool is_trivial(double x) { return !(fabs(x) >= PUCK_TINY); }

double sinh(double x) { return is_trivial(x) ? x : copysign(mean_of_powers(x, -1), x); }
double cosh(double x) { return isnan(x) ? x : mean_of_powers(x, 1); }

double tanh(double x) {
  if (is_trivial(x)) {
    return x;
  }
  int exponent = 0;
  puck_pair difference = both_powers(fabs(x), -1, &exponent);
  return copysign(puck_pair_divide(difference, both_powers(fabs(x), 1, &exponent)).high, x);
}

/* ln(x + sqrt(x^2 + offset)) */
static double area(double x, double offset) {
  if (x > 0x1p40) {
    return isinf(x) ? x : puck_pair_add(logarithm(puck_pair_of(x)), ln2).high;
  }
  puck_pair root = puck_pair_root(puck_pair_plus(puck_pair_times(puck_pair_of(x), x), offset));
  return logarithm(puck_pair_plus(root, x)).high;
}

double asinh(double x) { return is_trivial(x) ? x : copysign(area(fabs(x), 1), x); }
double acosh(double x) { return x >= 1 ? area(x, -1) : NAN; }

double atanh(double x) {
  if (is_trivial(x) || fabs(x) >= 1) {
    return fabs(x) > 1 ? NAN : fabs(x) == 1 ? x * INFINITY : x;
  }
  puck_pair one = puck_pair_of(1);
  return logarithm(puck_pair_divide(puck_pair_plus(one, x), puck_pair_plus(one, -x))).high / 2;
}
