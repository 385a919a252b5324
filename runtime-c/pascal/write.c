#include "write.h"

#include "core/real_kind.h"
#include "core/trap.h"
#include "decimal.h"

/* The sign, the first digit, the point, the letter e and the sign of the exponent. */
#define FLOATING_EXTRAS 5
#define EXPONENT_DIGITS 2

static void put(PUCK_SITE, puck_pascal_file **variable, int character) {
  const char byte = (char)character;
  puck_pascal_append(PUCK_AT_SITE, variable, &byte, 1);
}

static void expect_positive(PUCK_SITE, const char *what, int32_t value) {
  if (value < 1) {
    puck_trap(PUCK_AT_SITE, "%s must be at least 1, but is %d", what, (int64_t)value);
  }
}

static void pad(PUCK_SITE, puck_pascal_file **variable, int32_t width, int64_t used) {
  static const char blanks[] = "                ";
  const int64_t most = sizeof blanks - 1;
  expect_positive(PUCK_AT_SITE, "a field width", width);
  for (int64_t missing = width - used; missing > 0; missing -= most) {
    puck_pascal_append(PUCK_AT_SITE, variable, blanks, (size_t)(missing < most ? missing : most));
  }
}

void puck_pascal_write_text(PUCK_SITE, puck_pascal_file **variable, const char *text,
                            int32_t length) {
  puck_pascal_append(PUCK_AT_SITE, variable, text, (size_t)length);
}

void puck_pascal_write_field(PUCK_SITE, puck_pascal_file **variable, const char *text,
                             int32_t length, int32_t width) {
  pad(PUCK_AT_SITE, variable, width, length);
  puck_pascal_write_text(PUCK_AT_SITE, variable, text, length < width ? length : width);
}

void puck_pascal_write_char(PUCK_SITE, puck_pascal_file **variable, int32_t value, int32_t width) {
  pad(PUCK_AT_SITE, variable, width, 1);
  put(PUCK_AT_SITE, variable, value);
}

void puck_pascal_write_boolean(PUCK_SITE, puck_pascal_file **variable, int32_t value,
                               int32_t width) {
  puck_pascal_write_field(PUCK_AT_SITE, variable, value ? "true" : "false", value ? 4 : 5, width);
}

void puck_pascal_write_integer(PUCK_SITE, puck_pascal_file **variable, int32_t value,
                               int32_t width) {
  char text[sizeof "-2147483648"];
  char *end = &text[sizeof text];
  char *first = end;
  uint32_t rest = value < 0 ? 0 - (uint32_t)value : (uint32_t)value;
  do {
    *--first = (char)('0' + rest % 10);
    rest /= 10;
  } while (rest != 0);
  if (value < 0) {
    *--first = '-';
  }
  pad(PUCK_AT_SITE, variable, width, end - first);
  puck_pascal_append(PUCK_AT_SITE, variable, first, (size_t)(end - first));
}

static bool is_finite(double value) { return (puck_decimal_kind(value) & ~PUCK_NEGATIVE) == 0; }

static bool is_negative(double value) { return (puck_decimal_kind(value) & PUCK_NEGATIVE) != 0; }

static void write_special(PUCK_SITE, puck_pascal_file **variable, double value, int32_t width) {
  const char *infinity = is_negative(value) ? "-Inf" : "+Inf";
  bool is_number = puck_decimal_kind(value) != PUCK_NOT_A_NUMBER;
  int32_t length = is_number ? 4 : 3;
  pad(PUCK_AT_SITE, variable, width, length);
  puck_pascal_write_text(PUCK_AT_SITE, variable, is_number ? infinity : "NaN", length);
}

/* From the digit for 10^high down to that for 10^low, with a point after the one for 10^unit. */
static void write_digits(PUCK_SITE, puck_pascal_file **variable, const puck_decimal *number,
                         int64_t high, int64_t unit, int64_t low) {
  for (int64_t power = high; power >= low; power--) {
    put(PUCK_AT_SITE, variable, '0' + puck_decimal_digit(number, power));
    if (power == unit) {
      put(PUCK_AT_SITE, variable, '.');
    }
  }
}

/* An exponent of three digits takes the room of the last place. */
static int32_t places_for(int32_t width, int32_t exponent) {
  int32_t places =
      width - FLOATING_EXTRAS - EXPONENT_DIGITS - (exponent >= 100 || exponent <= -100);
  return places < 1 ? 1 : places;
}

void puck_pascal_write_floating(PUCK_SITE, puck_pascal_file **variable, double value,
                                int32_t width) {
  if (!is_finite(value)) {
    write_special(PUCK_AT_SITE, variable, value, width);
    return;
  }
  expect_positive(PUCK_AT_SITE, "a field width", width);
  puck_decimal number;
  puck_decimal_of(&number, value);
  puck_decimal_round(&number, (int64_t)number.exponent - places_for(width, number.exponent));
  int32_t exponent = number.exponent;
  put(PUCK_AT_SITE, variable, is_negative(value) ? '-' : ' ');
  write_digits(PUCK_AT_SITE, variable, &number, exponent, exponent,
               (int64_t)exponent - places_for(width, exponent));
  puck_pascal_write_text(PUCK_AT_SITE, variable, exponent < 0 ? "e-0" : "e+0",
                         exponent > -10 && exponent < 10 ? 3 : 2);
  puck_pascal_write_integer(PUCK_AT_SITE, variable, exponent < 0 ? -exponent : exponent, 1);
}

void puck_pascal_write_fixed(PUCK_SITE, puck_pascal_file **variable, double value, int32_t width,
                             int32_t places) {
  expect_positive(PUCK_AT_SITE, "the number of fraction digits", places);
  if (!is_finite(value)) {
    write_special(PUCK_AT_SITE, variable, value, width);
    return;
  }
  puck_decimal number;
  puck_decimal_of(&number, value);
  puck_decimal_round(&number, -(int64_t)places);
  bool negative = is_negative(value) && number.count > 0;
  int64_t highest = number.exponent > 0 ? number.exponent : 0;
  pad(PUCK_AT_SITE, variable, width, negative + highest + 2 + places);
  if (negative) {
    put(PUCK_AT_SITE, variable, '-');
  }
  write_digits(PUCK_AT_SITE, variable, &number, highest, 0, -(int64_t)places);
}

void puck_pascal_write_line(PUCK_SITE, puck_pascal_file **variable) {
  put(PUCK_AT_SITE, variable, '\n');
}

void puck_pascal_page(PUCK_SITE, puck_pascal_file **variable) {
  if (*variable != NULL && (*variable)->within_line) {
    put(PUCK_AT_SITE, variable, '\n');
  }
  put(PUCK_AT_SITE, variable, '\f');
  (*variable)->within_line = false;
}
