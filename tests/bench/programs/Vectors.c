#include <math.h>
#include <stdio.h>

typedef struct {
  double x, y, z;
} vector;

static vector sum(vector a, vector b) { return (vector){a.x + b.x, a.y + b.y, a.z + b.z}; }
static vector scaled(vector a, double k) { return (vector){a.x * k, a.y * k, a.z * k}; }
static double length(vector a) { return sqrt(a.x * a.x + a.y * a.y + a.z * a.z); }

int main(void) {
  vector direction = {1, 2, 3};
  double total = 0;
  for (int i = 1; i <= 240000000; i++) {
    total += length(sum(scaled(direction, i), (vector){i, 1, 2}));
  }
  printf("%ld\n", (long)(total / 1000000));
}
