#include <stdbool.h>
#include <stdio.h>

enum { N = 13 };

static bool column[N], rising[2 * N], falling[2 * N];

static int queens(int row) {
  if (row == N) {
    return 1;
  }
  int found = 0;
  for (int c = 0; c < N; c++) {
    if (!column[c] && !rising[row + c] && !falling[row - c + N]) {
      column[c] = rising[row + c] = falling[row - c + N] = true;
      found += queens(row + 1);
      column[c] = rising[row + c] = falling[row - c + N] = false;
    }
  }
  return found;
}

static int partitions(int rest, int largest) {
  if (rest == 0) {
    return 1;
  }
  if (rest < 0 || largest == 0) {
    return 0;
  }
  return partitions(rest - largest, largest) + partitions(rest, largest - 1);
}

int main(void) {
  printf("%d\n", queens(0));
  printf("%d\n", partitions(82, 82));
}
