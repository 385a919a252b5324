#include <stdio.h>

#include "random.h"

enum { NODES = 28, COLOURS = 4 };

static uint32_t neighbours[NODES], members[COLOURS];

static int colourings(int node) {
  if (node == NODES) {
    return 1;
  }
  uint32_t open = (1U << COLOURS) - 1;
  for (int c = 0; c < COLOURS; c++) {
    if (members[c] & neighbours[node]) {
      open &= ~(1U << c);
    }
  }
  int count = 0;
  for (int c = 0; c < COLOURS; c++) {
    if (open & (1U << c)) {
      members[c] |= 1U << node;
      count += colourings(node + 1);
      members[c] &= ~(1U << node);
    }
  }
  return count;
}

int main(void) {
  for (int i = 1; i < NODES; i++) {
    for (int j = 0; j < 3; j++) {
      neighbours[i] |= 1U << below(i);
    }
  }
  printf("%d\n", colourings(0));
}
