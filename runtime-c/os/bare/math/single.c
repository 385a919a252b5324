/* The functions on reals of 32 bits round those on 64. */
#include <math.h>

#define UNARY(name)       \
  double(name)(double x); \
  float name##f(float x) { return (float)name((double)x); }
#define BINARY(name, narrow, wide) \
  double(name)(double x, wide y);  \
  float name##f(float x, narrow y) { return (float)name((double)x, (wide)y); }

UNARY(sqrt)
UNARY(floor)
UNARY(ceil)
UNARY(trunc)
UNARY(round)
UNARY(exp)
UNARY(exp2)
UNARY(log)
UNARY(log2)
UNARY(log10)
UNARY(sin)
UNARY(cos)
UNARY(tan)
UNARY(asin)
UNARY(acos)
UNARY(atan)
UNARY(sinh)
UNARY(cosh)
UNARY(tanh)
UNARY(asinh)
UNARY(acosh)
UNARY(atanh)
BINARY(pow, float, double)
BINARY(atan2, float, double)
BINARY(ldexp, int, int)
