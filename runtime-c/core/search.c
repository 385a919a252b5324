#include "search.h"

#include <string.h>

int32_t puck_find_byte(const char *chars, int32_t from, int32_t to, int32_t byte) {
  const char *found = from < to ? memchr(chars + from, byte, (size_t)(to - from)) : NULL;
  return found == NULL ? to : (int32_t)(found - chars);
}

int32_t puck_find_bytes(const char *chars, int32_t from, int32_t to, const char *pattern,
                        int32_t count) {
  int32_t last = count - 1;
  for (int32_t end = to - last; from < end; from++) {
    if (chars[from] != pattern[0]) {
      from = puck_find_byte(chars, from, end, pattern[0]);
    }
    if (from < end && chars[from + last] == pattern[last] &&
        memcmp(chars + from, pattern, (size_t)count) == 0) {
      return from;
    }
  }
  return -1;
}
