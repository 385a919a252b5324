#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#include "../input.h"

typedef struct {
  int size, *first, *target;
} graph;

typedef struct {
  graph graph;
  bool *seen;
  int *path, *ends, length, wanted;
  long middles;
} search;

static graph knights(int width, int height) {
  size_t size = (size_t)width * (size_t)height;
  graph g = {(int)size, calloc(size + 1, sizeof(int)), calloc(8 * size, sizeof(int))};
  int edges = 0;
  for (int n = 0; n < g.size; n++) {
    g.first[n] = edges;
    for (int dy = -2; dy <= 2; dy++) {
      for (int dx = -2; dx <= 2; dx++) {
        int x = n % width + dx, y = n / width + dy;
        if (abs(dx * dy) == 2 && x >= 0 && x < width && y >= 0 && y < height) {
          g.target[edges++] = y * width + x;
        }
      }
    }
  }
  g.first[g.size] = edges;
  return g;
}

static void visit(search *s, int node) {
  s->path[s->length++] = node;
  if (s->length == s->wanted) {
    s->ends[node]++;
    s->middles += s->path[s->length >> 1];
  } else {
    bool *seen = s->seen;
    const int *edge = s->graph.target + s->graph.first[node],
              *end = s->graph.target + s->graph.first[node + 1];
    seen[node] = true;
    for (; edge < end; edge++) {
      if (!seen[*edge]) {
        visit(s, *edge);
      }
    }
    seen[node] = false;
  }
  s->length--;
}

static search walks;

int main(void) {
  int starts = input();
  walks = (search){.graph = knights(6, 6),
                   .seen = calloc(36, sizeof(bool)),
                   .path = calloc(11, sizeof(int)),
                   .ends = calloc(36, sizeof(int)),
                   .wanted = 11};
  for (int i = 0; i < starts; i++) {
    visit(&walks, i % 36);
  }
  printf("%d\n%ld\n", walks.ends[14], walks.middles);
}
