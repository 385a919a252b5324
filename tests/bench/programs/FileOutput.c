#include <stdio.h>

int main(void) {
  FILE *f = tmpfile();
  if (f == NULL) {
    return 1;
  }
  for (int i = 1; i <= 50000000; i++) {
    (void)putc(i % 101, f);
  }
  (void)fseek(f, 0, SEEK_SET);
  long total = 0;
  for (int b = getc(f); b != EOF; b = getc(f)) {
    total += b;
  }
  printf("%ld\n", total);
  return fclose(f);
}
