/* The exact decimal digits of a real. The standard rounds halves up, which printf does not. */
#ifndef PUCK_PASCAL_DECIMAL_H
#define PUCK_PASCAL_DECIMAL_H

#include <stdint.h>

/* 2^53 times 5^1074 has 767 digits; this is the next multiple of nine. */
#define PUCK_DECIMAL_DIGITS 774

typedef struct {
  int32_t count;    /* 0 for the number zero */
  int32_t exponent; /* the power of ten of the first digit */
  uint8_t digits[PUCK_DECIMAL_DIGITS];
} puck_decimal;

/* Of the magnitude of a finite value. */
void puck_decimal_of(puck_decimal *number, double value);

/* To a multiple of 10^power. */
void puck_decimal_round(puck_decimal *number, int64_t power);

int puck_decimal_digit(const puck_decimal *number, int64_t power);

#endif
