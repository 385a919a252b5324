#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#include "../input.h"

enum { WIDTH = 8 };

typedef struct stream stream;
struct stream {
  bool (*next)(stream *, int *);
};
typedef struct {
  stream base;
  int at, end;
} range;
typedef struct {
  stream base;
  stream *source;
  int (*f)(int);
} mapped;
typedef struct {
  stream base;
  stream *source;
  bool (*keep)(int);
} filtered;
typedef struct {
  stream base;
  stream *left, *right;
  int (*combine)(int, int);
} zipped;
typedef struct {
  stream base;
  stream *source;
  unsigned at;
  int sum, last[WIDTH];
} window;

static bool next_in_range(stream *s, int *x) {
  range *r = (range *)s;
  if (r->at >= r->end) {
    return false;
  }
  *x = r->at++;
  return true;
}

static bool next_mapped(stream *s, int *x) {
  mapped *m = (mapped *)s;
  if (!m->source->next(m->source, x)) {
    return false;
  }
  *x = m->f(*x);
  return true;
}

static bool next_filtered(stream *s, int *x) {
  filtered *f = (filtered *)s;
  while (f->source->next(f->source, x)) {
    if (f->keep(*x)) {
      return true;
    }
  }
  return false;
}

static bool next_zipped(stream *s, int *x) {
  zipped *z = (zipped *)s;
  int y;
  if (!z->left->next(z->left, x) || !z->right->next(z->right, &y)) {
    return false;
  }
  *x = z->combine(*x, y);
  return true;
}

static bool next_in_window(stream *s, int *x) {
  window *w = (window *)s;
  if (!w->source->next(w->source, x)) {
    return false;
  }
  int value = *x, sum = w->sum + value - w->last[w->at];
  w->last[w->at] = value;
  w->at = (w->at + 1) % WIDTH;
  *x = w->sum = sum;
  return true;
}

static int square(int x) { return x * x & 1023; }
static int triple(int x) { return 3 * x + 1; }
static bool is_odd(int x) { return x & 1; }
static bool is_rough(int x) { return x & 7; }
static int distance(int a, int b) { return abs(a - b); }

int main(void) {
  int rounds = input(), total = 0;
  for (int round = 1; round <= rounds; round++) {
    range numbers = {{next_in_range}, 0, 20000}, others = {{next_in_range}, round, 40000};
    filtered rough = {{next_filtered}, &numbers.base, is_rough};
    filtered odd = {{next_filtered}, &others.base, is_odd};
    mapped squares = {{next_mapped}, &rough.base, square};
    mapped triples = {{next_mapped}, &odd.base, triple};
    window sums = {{next_in_window}, &squares.base, 0, 0, {0}};
    stream *s = round % 2 == 1 ? &sums.base : &squares.base;
    zipped both = {{next_zipped}, s, &triples.base, distance};
    if (round % 3 == 0) {
      s = &both.base;
    }
    for (int x; s->next(s, &x);) {
      total = (total * 5 + x) & 1048575;
    }
  }
  printf("%d\n", total);
}
