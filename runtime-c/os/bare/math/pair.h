/* Reals of twice the precision, as the sum of two. With them plain power series are accurate to
   the last bit of a double, and no tables of fitted coefficients are needed. */
#ifndef PUCK_PAIR_H
#define PUCK_PAIR_H

/* `high` is the nearest double. Products need magnitudes below 2^996. */
typedef struct {
  double high, low;
} puck_pair;

/* Below this, f(x) rounds to x for the odd functions with slope 1. */
#define PUCK_TINY 0x1p-27

static inline puck_pair puck_pair_of(double x) { return (puck_pair){x, 0}; }
static inline puck_pair puck_pair_negated(puck_pair x) { return (puck_pair){-x.high, -x.low}; }

puck_pair puck_pair_add(puck_pair x, puck_pair y);
puck_pair puck_pair_plus(puck_pair x, double y);
puck_pair puck_pair_multiply(puck_pair x, puck_pair y);
puck_pair puck_pair_times(puck_pair x, double y);
puck_pair puck_pair_divide(puck_pair x, puck_pair y);
puck_pair puck_pair_root(puck_pair x);

/* The sum of z^i / (first + i * step)!, for as long as that number is at most `last` < 20. */
double puck_factorial_series(double z, int first, int step, int last);

/* atanh(x) if `sign` is 1 and atan(x) if it is -1, up to the odd power `last` < 50. */
puck_pair puck_odd_series(puck_pair x, double sign, int last);

#endif
