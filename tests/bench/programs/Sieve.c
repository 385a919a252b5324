#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#include "random.h"

static int primes(bool *crossed, int limit) {
  for (int i = 0; i <= limit; i++) {
    crossed[i] = false;
  }
  for (int i = 2; i * i <= limit; i++) {
    if (!crossed[i]) {
      for (int j = i * i; j <= limit; j += i) {
        crossed[j] = true;
      }
    }
  }
  int count = 0;
  for (int i = 2; i <= limit; i++) {
    if (!crossed[i]) {
      count++;
    }
  }
  return count;
}

static int common(const int *a, int a_length, const int *b, int b_length) {
  int *above = calloc((size_t)b_length + 1, sizeof(int)),
      *row = calloc((size_t)b_length + 1, sizeof(int));
  for (int i = 0; i < a_length; i++) {
    for (int j = 1; j <= b_length; j++) {
      if (a[i] == b[j - 1]) {
        row[j] = above[j - 1] + 1;
      } else {
        row[j] = row[j - 1] > above[j] ? row[j - 1] : above[j];
      }
    }
    int *t = above;
    above = row;
    row = t;
  }
  int length = above[b_length];
  free(above);
  free(row);
  return length;
}

int main(void) {
  bool *crossed = calloc(500001, sizeof(bool));
  int total = 0;
  for (int i = 0; i < 900; i++) {
    total += primes(crossed, 500000 - i);
  }
  printf("%d\n", total);
  int *a = malloc(18000 * sizeof(int)), *b = malloc(18000 * sizeof(int));
  for (int i = 0; i < 18000; i++) {
    a[i] = below(26);
    b[i] = below(26);
  }
  printf("%d\n", common(a, 18000, b, 18000));
  free(crossed);
  free(a);
  free(b);
}
