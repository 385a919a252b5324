#include <stdio.h>
#include <stdlib.h>

#include "random.h"

enum { SIZE = 200000, DEGREE = 5 };

typedef struct edge edge;
typedef struct {
  edge *edges;
  int distance;
} node;
struct edge {
  node *target;
  edge *next;
};

static node **nodes, **queue;

static void rewire(node *n) {
  while (n->edges != NULL) {
    edge *e = n->edges;
    n->edges = e->next;
    free(e);
  }
  for (int i = 0; i < DEGREE; i++) {
    edge *e = malloc(sizeof *e);
    e->target = nodes[below(SIZE)];
    e->next = n->edges;
    n->edges = e;
  }
}

static long search(node *start) {
  for (int i = 0; i < SIZE; i++) {
    nodes[i]->distance = -1;
  }
  int head = 0, tail = 1;
  long sum = 0;
  start->distance = 0;
  queue[0] = start;
  while (head < tail) {
    node *n = queue[head++];
    sum += n->distance;
    for (edge *e = n->edges; e != NULL; e = e->next) {
      if (e->target->distance < 0) {
        e->target->distance = n->distance + 1;
        queue[tail++] = e->target;
      }
    }
  }
  return sum;
}

int main(void) {
  nodes = (node **)malloc(SIZE * sizeof(node *));
  queue = (node **)malloc(SIZE * sizeof(node *));
  for (int i = 0; i < SIZE; i++) {
    nodes[i] = calloc(1, sizeof(node));
  }
  for (int i = 0; i < SIZE; i++) {
    rewire(nodes[i]);
  }
  for (int round = 1; round <= 16; round++) {
    for (int i = 0; i < SIZE / 4; i++) {
      rewire(nodes[below(SIZE)]);
    }
    printf("%ld\n", search(nodes[round]));
  }
}
