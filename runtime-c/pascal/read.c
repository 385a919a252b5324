#include "read.h"

#include <float.h>
#include <string.h>

#include "core/decimal.h"
#include "core/trap.h"

/* No more digits than this can affect which real is nearest, apart from whether any follow. */
#define SIGNIFICANT_DIGITS 768
#define LARGEST_SCALE 99999

/* The start of a message about the data, and its arguments. A number never spans lines. */
#define IN_FILE "%s, line %d, column %d: "
#define AT_COLUMN(f, column) puck_pascal_title(f), (int64_t)(f)->lines + 1, (int64_t)(column)

static int next(PUCK_SITE, puck_pascal_file **variable) {
  puck_pascal_expect_component(PUCK_AT_SITE, variable);
  return *(*variable)->buffer;
}

static int take(PUCK_SITE, puck_pascal_file **variable) {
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

#define DESCRIPTION_SIZE sizeof "the byte 0xFF"

static const char *in_hexadecimal(char *text, const char *prefix, uint32_t value, int digits) {
  size_t length = strlen(prefix);
  memcpy(text, prefix, length + 1);
  while (digits-- > 0) {
    text[length++] = "0123456789ABCDEF"[(value >> (4 * digits)) & 0xF];
  }
  text[length] = '\0';
  return text;
}

/* The next character, for the message of a trap. It may be one that cannot be seen. */
static const char *describe(PUCK_SITE, puck_pascal_file **variable, char text[DESCRIPTION_SIZE]) {
  uint32_t first = (uint32_t)take(PUCK_AT_SITE, variable);
  if ((*variable)->at_line_end) {
    return "the end of a line";
  }
  if (first >= ' ' && first <= '~') {
    memcpy(text, "' '", sizeof "' '");
    text[1] = (char)first;
    return text;
  }
  int following = first < 0xC2 || first > 0xF4 ? 0 : 1 + (first >= 0xE0) + (first >= 0xF0);
  bool valid = first < 0x80 || following > 0;
  uint32_t code = following == 0 ? first : first & (0x3FU >> following);
  while (valid && following-- > 0) {
    uint32_t byte = (uint32_t)take(PUCK_AT_SITE, variable);
    valid = (byte & 0xC0) == 0x80;
    code = code << 6 | (byte & 0x3F);
  }
  return valid ? in_hexadecimal(text, "U+", code, 4 + (code > 0xFFFF) + (code > 0xFFFFF))
               : in_hexadecimal(text, "the byte 0x", first, 2);
}

static _Noreturn void refuse_character(PUCK_SITE, puck_pascal_file **variable, const char *wish) {
  char text[DESCRIPTION_SIZE];
  uint32_t place = (*variable)->columns;
  const char *found = describe(PUCK_AT_SITE, variable, text);
  puck_trap(PUCK_AT_SITE, IN_FILE "%s, but the file has %s", AT_COLUMN(*variable, place), wish,
            found);
}

int32_t puck_pascal_read_char(PUCK_SITE, puck_pascal_file **variable, int32_t low, int32_t high) {
  int character = next(PUCK_AT_SITE, variable);
  if (character < low || character > high) {
    refuse_character(PUCK_AT_SITE, variable,
                     "the variable takes no character outside its subrange");
  }
  (*variable)->fetched = false;
  return character;
}

static void expect_digit(PUCK_SITE, puck_pascal_file **variable) {
  if (!at_digit(PUCK_AT_SITE, variable)) {
    refuse_character(PUCK_AT_SITE, variable, "a number needs a digit here");
  }
}

/* Stops growing once it is outside the range of integers. */
static int64_t signed_integer(PUCK_SITE, puck_pascal_file **variable) {
  bool negative = skip_sign(PUCK_AT_SITE, variable);
  int64_t value = 0;
  expect_digit(PUCK_AT_SITE, variable);
  while (at_digit(PUCK_AT_SITE, variable)) {
    int digit = take(PUCK_AT_SITE, variable) - '0';
    value = value > UINT32_MAX ? value : 10 * value + digit;
  }
  return negative ? -value : value;
}

int32_t puck_pascal_read_integer(PUCK_SITE, puck_pascal_file **variable, int32_t low,
                                 int32_t high) {
  skip_blanks(PUCK_AT_SITE, variable);
  uint32_t start = (*variable)->columns;
  int64_t value = signed_integer(PUCK_AT_SITE, variable);
  if (value < INT32_MIN || value > INT32_MAX) {
    puck_trap(PUCK_AT_SITE, IN_FILE "the number in the file is too large for an integer",
              AT_COLUMN(*variable, start));
  }
  if (value < low || value > high) {
    puck_trap(PUCK_AT_SITE, IN_FILE "the value %d is outside %d..%d", AT_COLUMN(*variable, start),
              value, (int64_t)low, (int64_t)high);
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
    char digit = (char)take(PUCK_AT_SITE, variable);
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
  uint32_t start = (*variable)->columns;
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
    puck_trap(PUCK_AT_SITE, IN_FILE "the number in the file is too large for a real",
              AT_COLUMN(*variable, start));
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
      puck_trap(PUCK_AT_SITE, IN_FILE "the rest of the line does not fit string(%d)",
                AT_COLUMN(*variable, (*variable)->columns), (int64_t)capacity);
    }
    target->text[target->length++] = (char)take(PUCK_AT_SITE, variable);
  }
}

void puck_pascal_read_characters(PUCK_SITE, puck_pascal_file **variable, char *target,
                                 int32_t capacity) {
  int32_t length = 0;
  while (length < capacity && !puck_pascal_eoln(PUCK_AT_SITE, variable)) {
    target[length++] = (char)take(PUCK_AT_SITE, variable);
  }
  memset(target + length, ' ', (size_t)(capacity - length));
}
