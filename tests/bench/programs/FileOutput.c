#define _POSIX_C_SOURCE 200809L

#include <stdio.h>

static char buffer[1 << 16];

int main(void) {
  FILE *f = tmpfile();
  if (f == NULL) {
    return 1;
  }
  (void)setvbuf(f, buffer, _IOFBF, sizeof buffer);
  for (int i = 1; i <= 200000000; i++) {
    (void)putc_unlocked(i % 101, f);
  }
  (void)fseek(f, 0, SEEK_SET);
  long total = 0;
  for (int b = getc_unlocked(f); b != EOF; b = getc_unlocked(f)) {
    total += b;
  }
  printf("%ld\n", total);
  return fclose(f);
}
