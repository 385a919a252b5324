#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../input.h"
#include "../random.h"

enum { LENGTH = 50000, LEVELS = 4000 };

typedef struct {
  int *at;
  long length;
} row;

/* NOLINTBEGIN(clang-analyzer-*): no row is empty, and each is filled when it is made. */
static row new_row(long length) { return (row){malloc((size_t)length * sizeof(int)), length}; }

static row slice(row r, int from, int length) {
  row part = new_row(length);
  memcpy(part.at, r.at + from, (size_t)length * sizeof(int));
  return part;
}

static row steps(row r) {
  row result = new_row(r.length - 1);
  for (long i = 0; i < result.length; i++) {
    result.at[i] = r.at[i + 1] - r.at[i];
  }
  return result;
}

static row smoothed(row r) {
  row means = new_row(r.length - 2);
  for (long i = 0; i < means.length; i++) {
    means.at[i] = (r.at[i] + 2 * r.at[i + 1] + r.at[i + 2]) >> 2;
  }
  return means;
}

static int activity(row r) {
  int sum = 0;
  for (long i = 0; i < r.length; i++) {
    sum += abs(r.at[i]);
  }
  return sum;
}

static int variety(row r, int limit) {
  bool *seen = calloc((size_t)limit, sizeof *seen);
  int count = 0;
  for (long i = 0; i < r.length; i += 16) {
    if (!seen[r.at[i]]) {
      seen[r.at[i]] = true;
      count++;
    }
  }
  free(seen);
  return count;
}
/* NOLINTEND(clang-analyzer-*) */

static int score(row window, int limit) {
  row smooth = smoothed(window), changes = steps(smooth);
  int result = activity(changes) + variety(smooth, limit);
  free(changes.at);
  free(smooth.at);
  return result;
}

int main(void) {
  int windows = input();
  row recording = new_row(LENGTH);
  for (int i = 0; i < LENGTH; i++) {
    recording.at[i] = below(LEVELS);
  }
  long total = 0;
  for (int i = 1; i <= windows; i++) {
    int from = below(LENGTH - 2000);
    row window = slice(recording, from, 300 + below(1500));
    total += score(window, LEVELS + (i & 63));
    free(window.at);
  }
  free(recording.at);
  printf("%ld\n", total);
}
