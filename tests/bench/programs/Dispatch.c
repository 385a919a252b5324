#include <stdio.h>
#include <stdlib.h>

#include "random.h"

typedef struct term term;
typedef struct {
  int (*at)(const term *, int);
} methods;
struct term {
  const methods *type;
};
typedef struct {
  term base;
  int value;
} number;
typedef struct {
  term base;
  const term *left, *right;
} pair;

static int at(const term *t, int x) { return t->type->at(t, x); }
static int left(const term *t, int x) { return at(((const pair *)t)->left, x); }
static int right(const term *t, int x) { return at(((const pair *)t)->right, x); }

static int number_at(const term *t, int x) {
  (void)x;
  return ((const number *)t)->value;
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
static int mean_at(const term *t, int x) { return (left(t, x) + right(t, x)) / 2; }

static const methods number_type = {number_at}, variable_type = {variable_at};
static const methods pair_types[] = {{sum_at}, {difference_at}, {smaller_at}, {mean_at}};

static term *build(int depth) {
  if (depth > 0) {
    pair *p = malloc(sizeof *p);
    p->base.type = &pair_types[below(4)];
    p->left = build(depth - 1);
    p->right = build(depth - 1);
    return &p->base;
  }
  if (below(2) == 0) {
    term *v = malloc(sizeof *v);
    v->type = &variable_type;
    return v;
  }
  number *n = malloc(sizeof *n);
  *n = (number){{&number_type}, below(100000)};
  return &n->base;
}

static const term *root;

int main(void) {
  root = build(8);
  long total = 0;
  for (int x = 1; x <= 250000; x++) {
    total += at(root, x);
  }
  printf("%ld\n", total);
}
