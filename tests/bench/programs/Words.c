#include <stdio.h>
#include <string.h>

#include "random.h"

static char syllables[64][8];

static int count_vowels(const char *s) {
  int count = 0;
  size_t length = strlen(s);
  for (size_t i = 0; i < length; i++) {
    if (s[i] == 'a' || s[i] == 'e' || s[i] == 'o') {
      count++;
    }
  }
  return count;
}

/* NOLINTBEGIN(clang-analyzer-security.insecureAPI.strcpy): the twin is to have no checks. */
int main(void) {
  for (int i = 0; i < 64; i++) {
    for (int j = 0; j <= 1 + i % 5; j++) {
      syllables[i][j] = (char)('a' + below(26));
    }
  }
  char phrase[128], first[128] = "~", last[128] = "";
  int vowels = 0;
  for (int round = 0; round < 1500000; round++) {
    strcpy(phrase, syllables[below(64)]);
    for (int i = 0; i < 7; i++) {
      strcat(phrase, " ");
      strcat(phrase, syllables[below(64)]);
    }
    if (strcmp(phrase, first) < 0) {
      strcpy(first, phrase);
    }
    if (strcmp(phrase, last) > 0) {
      strcpy(last, phrase);
    }
    vowels += count_vowels(phrase);
  }
  printf("%s\n%s\n%d\n", first, last, vowels);
}
/* NOLINTEND(clang-analyzer-security.insecureAPI.strcpy) */
