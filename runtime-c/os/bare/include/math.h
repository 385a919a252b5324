/* The part of the C library's math.h that the runtime itself uses. math/ defines more. */
#ifndef PUCK_MATH_H
#define PUCK_MATH_H

/* Newer versions of clang have these two in float.h. */
#include <float.h>
#ifndef INFINITY
#define INFINITY __builtin_inff()
#define NAN __builtin_nanf("")
#endif

#define isnan __builtin_isnan
#define isinf __builtin_isinf
#define isfinite __builtin_isfinite
#define signbit __builtin_signbit
#define fabs __builtin_fabs
#define copysign __builtin_copysign

double frexp(double x, int *exponent);
double ldexp(double x, int exponent);
double trunc(double x);
double sqrt(double x);

#endif
