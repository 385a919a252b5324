#include <stdio.h>
#include <string.h>

#include "random.h"

enum { BLOCK = 1 << 16, LONGEST_LINE = 64 };

static char buffer[BLOCK + LONGEST_LINE];

static inline char *put_text(char *at, const char *text, size_t length) {
  /* NOLINTNEXTLINE(bugprone-not-null-terminated-result): it is a piece of a line. */
  memcpy(at, text, length);
  return at + length;
}

static inline char *put_number(char *at, unsigned n, int width) {
  int digits = 1;
  for (unsigned power = 10; power <= n; power *= 10) {
    digits++;
  }
  memset(at, ' ', (size_t)width);
  char *end = at + (digits > width ? digits : width);
  at = end;
  do {
    *--at = (char)('0' + n % 10);
    n /= 10;
  } while (n != 0);
  return end;
}

int main(void) {
  char *at = buffer;
  for (unsigned i = 1; i <= 25000000; i++) {
    at = put_number(put_text(at, "item ", 5), i, 8);
    *at++ = ':';
    at = put_number(at, (unsigned)below(100000), 0);
    at = put_text(at, i % 2 == 1 ? " in stock\n" : " on order\n", 10);
    if (at >= buffer + BLOCK) {
      (void)fwrite(buffer, 1, (size_t)(at - buffer), stdout);
      at = buffer;
    }
  }
  (void)fwrite(buffer, 1, (size_t)(at - buffer), stdout);
}
