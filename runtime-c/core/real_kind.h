/* Tells reals apart by their bits, since a board would need a library to compare them. */
#ifndef PUCK_REAL_KIND_H
#define PUCK_REAL_KIND_H

#include <stdint.h>

enum { PUCK_NEGATIVE = 1, PUCK_INFINITE = 2, PUCK_NOT_A_NUMBER = 4 };

/* The sum of those that apply to any x. */
int32_t puck_decimal_kind(double x);

#endif
