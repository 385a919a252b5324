#include "string.h"

#include <string.h>

#include "core/trap.h"
#include "traps.h"

static void expect_index(PUCK_SITE, int64_t index, int64_t highest) {
  if (index < 1 || index > highest) {
    puck_trap_index(PUCK_AT_SITE, index, 1, highest);
  }
}

/* Copies characters after the first `kept` of the target, and returns the position of the last. */
static int32_t place(PUCK_SITE, const char *source, int32_t count, puck_pascal_string *target,
                     int32_t capacity, int32_t kept) {
  int64_t needed = (int64_t)kept + count;
  if (needed > capacity) {
    puck_trap(PUCK_AT_SITE, "a string of %d characters does not fit string(%d)", needed,
              (int64_t)capacity);
  }
  memmove(target->text + kept, source, (size_t)count);
  return (int32_t)needed;
}

void puck_pascal_assign(PUCK_SITE, const char *source, int32_t length, puck_pascal_string *target,
                        int32_t capacity) {
  target->length = place(PUCK_AT_SITE, source, length, target, capacity, 0);
}

void puck_pascal_concat(PUCK_SITE, const char *source, int32_t length, puck_pascal_string *target,
                        int32_t capacity) {
  if (target->length < 0 || target->length > capacity) {
    puck_trap_length_field(PUCK_AT_SITE, target->length, capacity);
  }
  target->length = place(PUCK_AT_SITE, source, length, target, capacity, target->length);
}

void puck_pascal_substr(PUCK_SITE, const char *source, int32_t length, puck_pascal_string *target,
                        int32_t capacity, int32_t from, int32_t to, int32_t count) {
  if (from < 1 || count < 0 || count > length - (from - 1)) {
    puck_trap(PUCK_AT_SITE, "a string of length %d has no %d characters from position %d on",
              (int64_t)length, (int64_t)count, (int64_t)from);
  }
  if (to < 1) {
    puck_trap_index(PUCK_AT_SITE, to, 1, capacity);
  }
  int32_t last = place(PUCK_AT_SITE, source + from - 1, count, target, capacity, to - 1);
  target->length = last > target->length ? last : target->length;
}

void puck_pascal_putchar(PUCK_SITE, int32_t character, puck_pascal_string *target, int32_t capacity,
                         int32_t position) {
  expect_index(PUCK_AT_SITE, position, capacity);
  target->text[position - 1] = (char)character;
}

int32_t puck_pascal_getchar(PUCK_SITE, const char *source, int32_t length, int32_t position) {
  expect_index(PUCK_AT_SITE, position, length);
  return (uint8_t)source[position - 1];
}

int32_t puck_pascal_pos(const char *pattern, int32_t pattern_length, const char *text,
                        int32_t length) {
  for (int32_t start = 0; pattern_length > 0 && start <= length - pattern_length; start++) {
    if (text[start] == pattern[0] && memcmp(text + start, pattern, (size_t)pattern_length) == 0) {
      return start + 1;
    }
  }
  return 0;
}

int32_t puck_pascal_compare(const char *a, int32_t a_length, const char *b, int32_t b_length) {
  int order = memcmp(a, b, (size_t)(a_length < b_length ? a_length : b_length));
  return order != 0 ? order : a_length - b_length;
}

int32_t puck_pascal_compare_padded(const char *a, int32_t a_length, const char *b,
                                   int32_t b_length) {
  int32_t next = a_length < b_length ? a_length : b_length;
  int order = memcmp(a, b, (size_t)next);
  for (; order == 0 && next < a_length; next++) {
    order = (uint8_t)a[next] - ' ';
  }
  for (; order == 0 && next < b_length; next++) {
    order = ' ' - (uint8_t)b[next];
  }
  return order;
}
