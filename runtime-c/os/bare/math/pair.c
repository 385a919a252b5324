#include "pair.h"

#include <math.h>

/* Knuth's sum and Dekker's product, which lose nothing. */
static puck_pair sum(double x, double y) {
  double high = x + y;
  double part = high - x;
  return (puck_pair){high, (x - (high - part)) + (y - part)};
}

static puck_pair halves(double x) {
  double spread = x * (0x1p27 + 1);
  double high = spread - (spread - x);
  return (puck_pair){high, x - high};
}

static puck_pair product(double x, double y) {
  puck_pair a = halves(x);
  puck_pair b = halves(y);
  double high = x * y;
  return (puck_pair){high,
                     a.high * b.high - high + a.high * b.low + a.low * b.high + a.low * b.low};
}

puck_pair puck_pair_add(puck_pair x, puck_pair y) {
  puck_pair rough = sum(x.high, y.high);
  return sum(rough.high, rough.low + (x.low + y.low));
}

puck_pair puck_pair_plus(puck_pair x, double y) { return puck_pair_add(x, puck_pair_of(y)); }

puck_pair puck_pair_multiply(puck_pair x, puck_pair y) {
  puck_pair rough = product(x.high, y.high);
  return sum(rough.high, rough.low + (x.high * y.low + x.low * y.high));
}

puck_pair puck_pair_times(puck_pair x, double y) { return puck_pair_multiply(x, puck_pair_of(y)); }

puck_pair puck_pair_divide(puck_pair x, puck_pair y) {
  double rough = x.high / y.high;
  return sum(rough, puck_pair_add(x, puck_pair_times(y, -rough)).high / y.high);
}

puck_pair puck_pair_root(puck_pair x) {
  double rough = sqrt(x.high);
  return rough == 0 ? x : sum(rough, puck_pair_add(x, product(rough, -rough)).high / (2 * rough));
}

double puck_factorial_series(double z, int first, int step, int last) {
  static const double inverses[] = {1.0 / 1,
                                    1.0 / 1,
                                    1.0 / 2,
                                    1.0 / 6,
                                    1.0 / 24,
                                    1.0 / 120,
                                    1.0 / 720,
                                    1.0 / 5040,
                                    1.0 / 40320,
                                    1.0 / 362880,
                                    1.0 / 3628800,
                                    1.0 / 39916800,
                                    1.0 / 479001600,
                                    1.0 / 6227020800,
                                    1.0 / 87178291200,
                                    1.0 / 1307674368000,
                                    1.0 / 20922789888000,
                                    1.0 / 355687428096000,
                                    1.0 / 6402373705728000,
                                    1.0 / 121645100408832000.0};
  double total = 0;
  for (int n = last; n >= first; n -= step) {
    total = total * z + inverses[n];
  }
  return total;
}

puck_pair puck_odd_series(puck_pair x, double sign, int last) {
  static const double inverses[] = {
      1.0 / 1,  1.0 / 3,  1.0 / 5,  1.0 / 7,  1.0 / 9,  1.0 / 11, 1.0 / 13, 1.0 / 15, 1.0 / 17,
      1.0 / 19, 1.0 / 21, 1.0 / 23, 1.0 / 25, 1.0 / 27, 1.0 / 29, 1.0 / 31, 1.0 / 33, 1.0 / 35,
      1.0 / 37, 1.0 / 39, 1.0 / 41, 1.0 / 43, 1.0 / 45, 1.0 / 47, 1.0 / 49};
  puck_pair z = puck_pair_times(puck_pair_multiply(x, x), sign);
  double tail = 0;
  for (int n = last; n >= 5; n -= 2) {
    tail = (tail + inverses[n / 2]) * z.high;
  }
  const puck_pair third = {0x1.5555555555555p-2, 0x1.5555555555555p-56};
  return puck_pair_add(x,
                       puck_pair_multiply(puck_pair_multiply(x, z), puck_pair_plus(third, tail)));
}
