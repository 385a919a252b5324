#include <stdio.h>
#include <stdlib.h>

#include "random.h"

typedef struct term term;
struct term {
  int (*at)(const term *, int);
  const term *left, *right;
  int value;
};

static int left(const term *t, int x) { return t->left->at(t->left, x); }
static int right(const term *t, int x) { return t->right->at(t->right, x); }

static int number_at(const term *t, int x) {
  (void)x;
  return t->value;
}
static int variable_at(const term *t, int x) {
  (void)t;
  return x;
}
static int sum_at(const term *t, int x) { return left(t, x) + right(t, x); }
static int difference_at(const term *t, int x) { return abs(left(t, x) - right(t, x)); }
static int smaller_at(const term *t, int x) {
  int a = left(t, x), b = right(t, x);
  return a < b ? a : b;
}
static int larger_at(const term *t, int x) {
  int a = left(t, x), b = right(t, x);
  return a > b ? a : b;
}
static int mean_at(const term *t, int x) { return (left(t, x) + right(t, x)) >> 1; }
static int blend_at(const term *t, int x) { return (3 * left(t, x) + right(t, x)) >> 2; }
static int wrapped_at(const term *t, int x) { return (left(t, x) + right(t, x)) & 65535; }

static term *build(int depth) {
  static int (*const pairs[])(const term *, int) = {sum_at,    difference_at, smaller_at, mean_at,
                                                    larger_at, blend_at,      wrapped_at};
  term *t = calloc(1, sizeof *t);
  if (depth > 0) {
    t->at = pairs[below(7)];
    t->left = build(depth - 1);
    t->right = build(depth - 1);
  } else if (below(2) == 0) {
    t->at = variable_at;
  } else {
    t->at = number_at;
    t->value = below(100000);
  }
  return t;
}

static const term *root;

int main(void) {
  root = build(8);
  long total = 0;
  for (int x = 1; x <= 650000; x++) {
    total += root->at(root, x);
  }
  printf("%ld\n", total);
}
