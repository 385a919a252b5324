#include <stdio.h>
#include <stdlib.h>

#include "random.h"

static void swap(int *a, int *b) {
  int t = *a;
  *a = *b;
  *b = t;
}

static void quick(int *a, int low, int high) {
  int i = low, j = high, pivot = a[(low + high) / 2];
  do {
    while (a[i] < pivot) {
      i++;
    }
    while (a[j] > pivot) {
      j--;
    }
    if (i <= j) {
      swap(&a[i++], &a[j--]);
    }
  } while (i <= j);
  if (low < j) {
    quick(a, low, j);
  }
  if (i < high) {
    quick(a, i, high);
  }
}

static void sift(int *a, int i, int count) {
  int x = a[i];
  for (int child = 2 * i + 1;; child = 2 * i + 1) {
    if (child + 1 < count && a[child + 1] > a[child]) {
      child++;
    }
    if (child >= count || a[child] <= x) {
      break;
    }
    a[i] = a[child];
    i = child;
  }
  a[i] = x;
}

static void heap(int *a, int count) {
  for (int i = count / 2; i >= 0; i--) {
    sift(a, i, count);
  }
  for (int i = count - 1; i >= 1; i--) {
    swap(&a[0], &a[i]);
    sift(a, 0, i);
  }
}

int main(void) {
  enum { COUNT = 400000 };
  int *a = calloc(COUNT, sizeof *a);
  for (long round = 1; round <= 16; round++) {
    for (int i = 0; i < COUNT; i++) {
      a[i] = below(1000000000);
    }
    if (round % 2 == 1) {
      quick(a, 0, COUNT - 1);
    } else {
      heap(a, COUNT);
    }
    printf("%d\n", a[round * 1000]);
  }
  free(a);
}
