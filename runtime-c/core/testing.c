#include "testing.h"

#include <stdbool.h>
#include <stddef.h>

#include "decimal.h"
#include "digits.h"
#include "trap.h"

#define SET_SIZE 32
#define DOUBLE_BITS 64
#define MOST_PLAIN_DIGITS 15
#define MOST_LEADING_ZEROS 5

/* The longest is a set with all its elements. */
typedef struct {
  char characters[4 * SET_SIZE + 1];
  size_t count;
} text;

static const char *caller_file;
static int32_t caller_line;
static int32_t caller_column;

#define AT_CALLER caller_file, caller_line, caller_column

void puck_test_at(PUCK_SITE) {
  caller_file = file;
  caller_line = line;
  caller_column = column;
}

void puck_test_fail(const char *reason) { puck_trap(AT_CALLER, "%s", reason); }

static _Noreturn void differ(const char *actual, const char *expected) {
  puck_trap(AT_CALLER, "expected %s, but got %s", expected, actual);
}

static void add_character(text *to, int32_t character) {
  to->characters[to->count++] = (char)character;
  to->characters[to->count] = '\0';
}

static void add(text *to, const char *more) {
  for (; *more != '\0'; more++) {
    add_character(to, *more);
  }
}

static void add_integer(text *to, int64_t value) {
  char digits[PUCK_INTEGER_ROOM] = "";
  add(to, puck_integer_before(&digits[sizeof digits - 1], value));
}

static const char *real_text(text *to, double x) {
  to->count = 0;
  add(to, x < 0 ? "-" : "");
  if (!__builtin_isfinite(x)) {
    add(to, __builtin_isnan(x) ? "NaN" : "INF");
    return to->characters;
  }
  static puck_decimal number;
  puck_decimal_faithful(__builtin_fabs(x), DOUBLE_BITS, &number);
  int32_t exponent = number.count == 0 ? 0 : number.exponent;
  bool plain = exponent >= -MOST_LEADING_ZEROS && exponent < MOST_PLAIN_DIGITS;
  int32_t point = plain ? exponent : 0;
  for (int32_t i = point < 0 ? point : 0; i < number.count || i <= point + 1; i++) {
    add_character(to, i >= 0 && i < number.count ? number.digits[i] : '0');
    add(to, i == point ? "." : "");
  }
  if (!plain) {
    add(to, "E");
    add_integer(to, exponent);
  }
  return to->characters;
}

static const char *character_text(text *to, int32_t code) {
  to->count = 0;
  bool visible = code >= ' ' && code <= '~';
  add(to, visible ? "'" : "CHR(");
  if (visible) {
    add_character(to, code);
  } else {
    add_integer(to, code);
  }
  add(to, visible ? "'" : ")");
  return to->characters;
}

static const char *set_text(text *to, uint32_t set) {
  to->count = 0;
  add(to, "{");
  for (uint32_t element = 0; element < SET_SIZE; element++) {
    if ((set >> element & 1U) != 0) {
      add(to, to->count > 1 ? ", " : "");
      add_integer(to, element);
    }
  }
  add(to, "}");
  return to->characters;
}

void puck_test_integers(int64_t actual, int64_t expected) {
  if (actual != expected) {
    puck_trap(AT_CALLER, "expected %d, but got %d", expected, actual);
  }
}

void puck_test_small_integers(int32_t actual, int32_t expected) {
  puck_test_integers(actual, expected);
}

void puck_test_reals(double actual, double expected, double tolerance) {
  text got;
  text wanted;
  if (actual != expected && !(__builtin_fabs(actual - expected) <= tolerance)) {
    differ(real_text(&got, actual), real_text(&wanted, expected));
  }
}

void puck_test_booleans(int32_t actual, int32_t expected) {
  if (actual != expected) {
    differ(actual != 0 ? "TRUE" : "FALSE", expected != 0 ? "TRUE" : "FALSE");
  }
}

void puck_test_characters(int32_t actual, int32_t expected) {
  text got;
  text wanted;
  if (actual != expected) {
    differ(character_text(&got, actual), character_text(&wanted, expected));
  }
}

void puck_test_sets(uint32_t actual, uint32_t expected) {
  text got;
  text wanted;
  if (actual != expected) {
    differ(set_text(&got, actual), set_text(&wanted, expected));
  }
}

void puck_test_strings(const char *actual, const char *expected) {
  size_t i = 0;
  while (actual[i] == expected[i] && actual[i] != '\0') {
    i++;
  }
  if (actual[i] != expected[i]) {
    puck_trap(AT_CALLER, "expected \"%s\", but got \"%s\"", expected, actual);
  }
}
