#include <math.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct {
  double x, y, z;
} vector;

static vector *new_vector(double x, double y, double z) {
  vector *v = malloc(sizeof *v);
  *v = (vector){x, y, z};
  return v;
}

static vector *sum(const vector *a, const vector *b) {
  return new_vector(a->x + b->x, a->y + b->y, a->z + b->z);
}

static vector *scaled(const vector *a, double k) {
  return new_vector(a->x * k, a->y * k, a->z * k);
}

static double length(const vector *a) { return sqrt(a->x * a->x + a->y * a->y + a->z * a->z); }

int main(void) {
  vector *direction = new_vector(1, 2, 3);
  double total = 0;
  for (int i = 1; i <= 80000000; i++) {
    vector *along = scaled(direction, i), *aside = new_vector(i, 1, 2), *both = sum(along, aside);
    total += length(both);
    free(along);
    free(aside);
    free(both);
  }
  free(direction);
  printf("%ld\n", (long)(total / 1000000));
}
