/* The C side of the random programs. */
#include <errno.h>
#include <stddef.h>

void puck_collect(void);

static int pair[2];
static int *kept;

/* A value that the optimiser cannot know. */
int opaque(int x) { return x; }

/* Collects garbage, and says how many objects of one size to make so that a freed one is reused. */
int collect(void) {
  puck_collect();
#ifdef PUCK_EAGER_COLLECTIONS
  return 4;
#else
  return 4000;
#endif
}

int bump(int *x, int k) {
  *x = (*x & 1023) + (k & 15);
  return *x + 1;
}

/* Every row has at least four elements. */
void spill(int *row, int k) {
  for (int i = 0; i < 4; i++) {
    row[i] = (k & 255) + i;
  }
}

void keep(int *x) { kept = x; }

/* Writes C's own memory, and through the pointer that an earlier call left here. */
void stir(int k) {
  pair[0] = (pair[0] & 1023) + 1;
  pair[1] = k & 1023;
  if (kept != NULL) {
    *kept = k & 255;
  }
}

int *shared(void) { return pair; }

int *failure(void) { return &errno; }
