#include <stdbool.h>
#include <string.h>

struct point {
  double x, y;
  char tag;
};

int length_of(const char *s) { return (int)strlen(s); }

unsigned char next_char(unsigned char c) { return (unsigned char)(c + 1); }

bool is_odd(int n) { return n % 2 != 0; }

void mirror(struct point p, struct point *q) {
  q->x = p.y;
  q->y = p.x;
}

int count(const int *row, int n, bool (*test)(int)) {
  int found = 0;
  for (int i = 0; i < n; i++) {
    found += test(row[i]);
  }
  return found;
}

double measure(double (*size)(struct point, unsigned char)) {
  return size((struct point){3, 4, 'a'}, 'c');
}
