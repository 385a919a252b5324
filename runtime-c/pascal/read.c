#include "read.h"

#include <float.h>

#include "core/decimal.h"
#include "core/trap.h"

/* No more digits than this can affect which real is nearest, apart from whether any follow. */
#define SIGNIFICANT_DIGITS 768
#define LARGEST_SCALE 99999

static int next(PUCK_SITE, puck_pascal_file **variable) {
  puck_pascal_expect_component(PUCK_AT_SITE, variable);
  return *(*variable)->buffer;
}

int32_t puck_pascal_read_char(PUCK_SITE, puck_pascal_file **variable) {
  int character = next(PUCK_AT_SITE, variable);
  (*variable)->fetched = false;
  return character;
}

static bool skip(PUCK_SITE, puck_pascal_file **variable, char wanted) {
  bool found = next(PUCK_AT_SITE, variable) == wanted;
  (*variable)->fetched = !found;
  return found;
}

static void skip_blanks(PUCK_SITE, puck_pascal_file **variable) {
  while (skip(PUCK_AT_SITE, variable, ' ') || skip(PUCK_AT_SITE, variable, '\t')) {
  }
}

static bool skip_sign(PUCK_SITE, puck_pascal_file **variable) {
  return !skip(PUCK_AT_SITE, variable, '+') && skip(PUCK_AT_SITE, variable, '-');
}

static bool at_digit(PUCK_SITE, puck_pascal_file **variable) {
  int character = next(PUCK_AT_SITE, variable);
  return character >= '0' && character <= '9';
}

static void expect_digit(PUCK_SITE, puck_pascal_file **variable) {
  if (!at_digit(PUCK_AT_SITE, variable)) {
    int found = *(*variable)->buffer;
    const char quoted[] = {'\'', (char)(found >= ' ' && found <= '~' ? found : '?'), '\'', '\0'};
    puck_trap(PUCK_AT_SITE, "a number needs a digit here, but the file has %s",
              (*variable)->at_line_end ? "the end of a line" : quoted);
  }
}

/* Stops growing once it is outside the range of integers. */
static int64_t signed_integer(PUCK_SITE, puck_pascal_file **variable) {
  bool negative = skip_sign(PUCK_AT_SITE, variable);
  int64_t value = 0;
  expect_digit(PUCK_AT_SITE, variable);
  while (at_digit(PUCK_AT_SITE, variable)) {
    int digit = puck_pascal_read_char(PUCK_AT_SITE, variable) - '0';
    value = value > UINT32_MAX ? value : 10 * value + digit;
  }
  return negative ? -value : value;
}

int32_t puck_pascal_read_integer(PUCK_SITE, puck_pascal_file **variable) {
  skip_blanks(PUCK_AT_SITE, variable);
  int64_t value = signed_integer(PUCK_AT_SITE, variable);
  if (value < INT32_MIN || value > INT32_MAX) {
    puck_trap(PUCK_AT_SITE, "the number in the file is too large for an integer");
  }
  return (int32_t)value;
}

/* The digits as an integer, times a power of ten. */
typedef struct {
  puck_decimal decimal;
  int64_t scale;
  bool inexact;
} mantissa;

static void read_digits(PUCK_SITE, puck_pascal_file **variable, mantissa *number, bool fraction) {
  expect_digit(PUCK_AT_SITE, variable);
  while (at_digit(PUCK_AT_SITE, variable)) {
    char digit = (char)puck_pascal_read_char(PUCK_AT_SITE, variable);
    number->scale -= fraction;
    if (number->decimal.count == SIGNIFICANT_DIGITS) {
      number->scale++;
      number->inexact |= digit != '0';
    } else if (number->decimal.count > 0 || digit != '0') {
      number->decimal.digits[number->decimal.count++] = digit;
    }
  }
}

static double nearest(mantissa *number) {
  puck_decimal *decimal = &number->decimal;
  int64_t exponent = number->scale + decimal->count - 1;
  decimal->exponent = (int32_t)(exponent > LARGEST_SCALE    ? LARGEST_SCALE
                                : exponent < -LARGEST_SCALE ? -LARGEST_SCALE
                                                            : exponent);
  if (number->inexact) {
    decimal->digits[decimal->count++] = '1';
  }
  return puck_decimal_value(decimal, 64);
}

double puck_pascal_read_real(PUCK_SITE, puck_pascal_file **variable) {
  mantissa number = {.scale = 0};
  skip_blanks(PUCK_AT_SITE, variable);
  bool negative = skip_sign(PUCK_AT_SITE, variable);
  read_digits(PUCK_AT_SITE, variable, &number, false);
  if (skip(PUCK_AT_SITE, variable, '.')) {
    read_digits(PUCK_AT_SITE, variable, &number, true);
  }
  if (skip(PUCK_AT_SITE, variable, 'e') || skip(PUCK_AT_SITE, variable, 'E')) {
    number.scale += signed_integer(PUCK_AT_SITE, variable);
  }
  double value = nearest(&number);
  if (value > DBL_MAX) {
    puck_trap(PUCK_AT_SITE, "the number in the file is too large for a real");
  }
  return negative ? -value : value;
}

void puck_pascal_read_line(PUCK_SITE, puck_pascal_file **variable) {
  do {
    puck_pascal_get(PUCK_AT_SITE, variable);
  } while (!(*variable)->at_line_end);
}

void puck_pascal_read_string(PUCK_SITE, puck_pascal_file **variable, puck_pascal_string *target,
                             int32_t capacity) {
  target->length = 0;
  while (!puck_pascal_eoln(PUCK_AT_SITE, variable)) {
    if (target->length == capacity) {
      puck_trap(PUCK_AT_SITE, "the rest of the line does not fit string(%d)", (int64_t)capacity);
    }
    target->text[target->length++] = (char)puck_pascal_read_char(PUCK_AT_SITE, variable);
  }
}
