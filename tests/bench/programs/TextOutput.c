#include <stdio.h>

#include "random.h"

int main(void) {
  for (int i = 1; i <= 2000000; i++) {
    printf("item %8d:%d %s\n", i, below(100000), i % 2 == 1 ? "in stock" : "on order");
  }
}
