#include <stdio.h>
#include <stdlib.h>

#include "random.h"

static double *filled(int n) {
  double *m = calloc((size_t)n * (size_t)n, sizeof *m);
  for (int i = 0; i < n * n; i++) {
    m[i] = below(100);
  }
  return m;
}

static void add_product(int n, const double *a, const double *b, double *restrict c) {
  for (int i = 0; i < n; i++) {
    for (int k = 0; k < n; k++) {
      double x = a[i * n + k];
      for (int j = 0; j < n; j++) {
        c[i * n + j] += x * b[k * n + j];
      }
    }
  }
}

static void spread(int n, const double *from, double *restrict to) {
  for (int i = 1; i < n - 1; i++) {
    for (int j = 1; j < n - 1; j++) {
      to[i * n + j] = (from[(i - 1) * n + j] + from[(i + 1) * n + j] + from[i * n + j - 1] +
                       from[i * n + j + 1]) *
                      0.25;
    }
  }
}

int main(void) {
  int n = 250;
  double *a = filled(n), *b = filled(n), *c = filled(n);
  for (int round = 0; round < 100; round++) {
    add_product(n, a, b, c);
  }
  printf("%ld\n", (long)c[7 * n + 9]);
  for (int round = 0; round < 7500; round++) {
    spread(n, a, b);
    spread(n, b, a);
  }
  printf("%ld\n", (long)(a[7 * n + 9] * 1000000));
  free(a);
  free(b);
  free(c);
}
