#include <stdio.h>
#include <string.h>

#include "random.h"

static char syllables[64][8];

/* Returns the new end, so that nothing is scanned twice. */
static inline char *append(char *end, const char *text) {
  while ((*end = *text++) != '\0') {
    end++;
  }
  return end;
}

static int count_vowels(const char *s, size_t length) {
  int count = 0;
  for (size_t i = 0; i < length; i++) {
    count += s[i] == 'a' || s[i] == 'e' || s[i] == 'o';
  }
  return count;
}

int main(void) {
  for (int i = 0; i < 64; i++) {
    for (int j = 0; j <= 1 + i % 5; j++) {
      syllables[i][j] = (char)('a' + below(26));
    }
  }
  char phrase[128], first[128] = "~", last[128] = "";
  int vowels = 0;
  for (int round = 0; round < 2200000; round++) {
    char *end = append(phrase, syllables[below(64)]);
    for (int i = 0; i < 7; i++) {
      *end++ = ' ';
      end = append(end, syllables[below(64)]);
    }
    size_t length = (size_t)(end - phrase);
    if (strcmp(phrase, first) < 0) {
      memcpy(first, phrase, length + 1);
    }
    if (strcmp(phrase, last) > 0) {
      memcpy(last, phrase, length + 1);
    }
    vowels += count_vowels(phrase, length);
  }
  printf("%s\n%s\n%d\n", first, last, vowels);
}
