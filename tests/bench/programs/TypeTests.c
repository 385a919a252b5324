#include <stdio.h>
#include <stdlib.h>

#include "random.h"

enum { COUNT = 1000 };

typedef enum { KEY, MOTION, DRAG, TICK } kind;
typedef struct {
  kind kind;
  int device;
  int value;
  int button;
} event;

static event *events[COUNT];

static event *new_event(int n) {
  event *e = malloc(sizeof *e);
  kind k = (kind)below(4);
  *e = (event){k, (int)k + 1, n, 2};
  return e;
}

static int weight(const event *e, int round) {
  int w;
  if (e->kind == KEY) {
    w = e->value + round;
  } else if (e->kind == MOTION || e->kind == DRAG) {
    w = e->value;
    if (e->kind == DRAG) {
      w *= e->button;
    }
  } else {
    w = round - e->value;
  }
  if (e->kind != TICK) {
    w += e->device;
  }
  return w;
}

int main(void) {
  for (int i = 0; i < COUNT; i++) {
    events[i] = new_event(i);
  }
  long total = 0;
  for (int round = 1; round <= 900000; round++) {
    for (int i = 0; i < COUNT; i++) {
      total += weight(events[i], round);
    }
  }
  printf("%ld\n", total);
}
