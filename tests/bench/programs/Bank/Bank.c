#include <stdio.h>
#include <stdlib.h>

#include "../input.h"
#include "../random.h"
#include "../vector.h"

enum { BRANCHES = 20, COUNTERS = 12 };

typedef struct {
  int waiting, free;
} counter;

typedef struct {
  enum { ARRIVAL, DEPARTURE } kind;
  int time, arrived;
  union {
    vector *branch;
    counter *counter;
  };
} event;

static vector agenda, branches[BRANCHES];

static void schedule(event *e) {
  int i = agenda.size;
  add(&agenda, e);
  event **heap = (event **)agenda.items;
  while (i > 0 && heap[(i - 1) >> 1]->time > e->time) {
    heap[i] = heap[(i - 1) >> 1];
    i = (i - 1) >> 1;
  }
  heap[i] = e;
}

static event *next(void) {
  int size = --agenda.size, i = 0;
  event **heap = (event **)agenda.items, *first = heap[0], *last = heap[size];
  for (int at = 1; at < size; at = 2 * i + 1) {
    if (at + 1 < size && heap[at + 1]->time < heap[at]->time) {
      at++;
    }
    if (heap[at]->time >= last->time) {
      break;
    }
    heap[i] = heap[at];
    i = at;
  }
  heap[i] = last;
  return first;
}

static counter *shortest(const vector *branch) {
  counter *best = branch->items[0];
  for (int i = 1; i < branch->size; i++) {
    counter *c = branch->items[i];
    if (c->waiting < best->waiting) {
      best = c;
    }
  }
  return best;
}

static void expect(vector *branch, int now) {
  event *e = malloc(sizeof *e);
  *e = (event){ARRIVAL, now + 1 + below(19), .branch = branch};
  schedule(e);
}

static void serve(counter *c, int now) {
  c->free = (c->free < now ? now : c->free) + 1 + below(225);
  c->waiting++;
  event *e = malloc(sizeof *e);
  *e = (event){DEPARTURE, c->free, now, .counter = c};
  schedule(e);
}

int main(void) {
  int events = input();
  for (int i = 0; i < BRANCHES; i++) {
    for (int j = 0; j < COUNTERS; j++) {
      add(&branches[i], calloc(1, sizeof(counter)));
    }
    expect(&branches[i], 0);
  }
  long spent = 0;
  for (int i = 0; i < events; i++) {
    event *e = next();
    if (e->kind == ARRIVAL) {
      serve(shortest(e->branch), e->time);
      expect(e->branch, e->time);
    } else {
      e->counter->waiting--;
      spent += e->time - e->arrived;
    }
    free(e);
  }
  printf("%ld\n", spent);
}
