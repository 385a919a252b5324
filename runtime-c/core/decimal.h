/* Exact conversion between reals and decimal digits. Ties go to the even digit. */
#ifndef PUCK_DECIMAL_H
#define PUCK_DECIMAL_H

#include <stdint.h>

/* No double has more significant digits than 767, nor does a point halfway between two. */
#define PUCK_DECIMAL_ROOM 800

/* More places after the point than this count as this many. */
#define PUCK_DECIMAL_PLACES 400

/* d.ddd times ten to the exponent. Zero has no digits. */
typedef struct {
  int32_t count;
  int32_t exponent;
  char digits[PUCK_DECIMAL_ROOM];
} puck_decimal;

/* Each of these takes a finite x >= 0, and leaves no zeros at the end of the digits. */
void puck_decimal_significant(double x, int32_t digits, puck_decimal *result);
void puck_decimal_places(double x, int32_t places, puck_decimal *result);

/* As few digits as give x back when they are read into a real of 32 or 64 `bits`. */
void puck_decimal_faithful(double x, int32_t bits, puck_decimal *result);

/* The nearest real of 32 or 64 `bits`, or infinity. */
double puck_decimal_value(const puck_decimal *number, int32_t bits);

#endif
