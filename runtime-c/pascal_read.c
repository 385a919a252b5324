#include "pascal_read.h"

#include <float.h>
#include <stdlib.h>

#include "trap.h"

/* No more digits than this can affect which real is nearest, apart from whether any follow. */
#define SIGNIFICANT_DIGITS 768
#define SCALE_DIGITS 5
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
  char text[SIGNIFICANT_DIGITS + 1 + sizeof "e-99999"];
  int count;
  int64_t scale;
  bool inexact;
} mantissa;

static void read_digits(PUCK_SITE, puck_pascal_file **variable, mantissa *number, bool fraction) {
  expect_digit(PUCK_AT_SITE, variable);
  while (at_digit(PUCK_AT_SITE, variable)) {
    char digit = (char)puck_pascal_read_char(PUCK_AT_SITE, variable);
    number->scale -= fraction;
    if (number->count == SIGNIFICANT_DIGITS) {
      number->scale++;
      number->inexact |= digit != '0';
    } else if (number->count > 0 || digit != '0') {
      number->text[number->count++] = digit;
    }
  }
}

/* The text has no point, so the locale does not matter. */
static double nearest(mantissa *number) {
  char *end = &number->text[number->count];
  *end++ = number->inexact ? '1' : '0';
  int64_t scale = number->scale - 1;
  *end++ = 'e';
  *end++ = scale < 0 ? '-' : '+';
  scale = llabs(scale) > LARGEST_SCALE ? LARGEST_SCALE : llabs(scale);
  for (int i = SCALE_DIGITS - 1; i >= 0; i--, scale /= 10) {
    end[i] = (char)('0' + scale % 10);
  }
  end[SCALE_DIGITS] = '\0';
  return strtod(number->text, NULL);
}

double puck_pascal_read_real(PUCK_SITE, puck_pascal_file **variable) {
  mantissa number = {.count = 0};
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
