/* puck build --library Words.cp && cc main.c libWords.a -lm */
#include <stdio.h>
#include <string.h>

#include "Words.h"

int main(void) {
  const char *line[] = {"to", "be", "or", "not", "to", "be"};
  Words_Set *seen = NULL;
  for (size_t i = 0; i < sizeof line / sizeof *line; i++) {
    /* An open array comes with its length, which for a string counts the zero. */
    if (!Words_Add(&seen, line[i], (int32_t)strlen(line[i]) + 1)) {
      printf("again: %s\n", line[i]);
    }
  }
  printf("%d different words\n", Words_Size(seen));
}
