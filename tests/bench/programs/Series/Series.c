#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#include "../input.h"

enum { BITS = 30, MASK = (1 << BITS) - 1 };

typedef struct {
  long length;
  uint32_t digits[];
} natural;

static natural *new_natural(long length) {
  natural *n = malloc(sizeof *n + (size_t)length * sizeof(uint32_t));
  n->length = length;
  return n;
}

static natural *trimmed(natural *n) {
  while (n->length > 1 && n->digits[n->length - 1] == 0) {
    n->length--;
  }
  return n;
}

static natural *of(uint32_t value) {
  natural *n = new_natural(1);
  n->digits[0] = value;
  return n;
}

static natural *sum(const natural *a, const natural *b) {
  if (a->length < b->length) {
    return sum(b, a);
  }
  natural *n = new_natural(a->length + 1);
  uint32_t carry = 0;
  for (long i = 0; i < b->length; i++) {
    carry += a->digits[i] + b->digits[i];
    n->digits[i] = carry & MASK;
    carry >>= BITS;
  }
  for (long i = b->length; i < a->length; i++) {
    carry += a->digits[i];
    n->digits[i] = carry & MASK;
    carry >>= BITS;
  }
  n->digits[a->length] = carry;
  return trimmed(n);
}

static natural *times(const natural *a, uint64_t factor) {
  natural *n = new_natural(a->length + 1);
  uint64_t carry = 0;
  for (long i = 0; i < a->length; i++) {
    carry += a->digits[i] * factor;
    n->digits[i] = carry & MASK;
    carry >>= BITS;
  }
  n->digits[a->length] = (uint32_t)carry;
  return trimmed(n);
}

static void advance(natural **now, natural **last, int term) {
  natural *product = times(*now, (uint64_t)term), *next = sum(product, *last);
  free(product);
  free(*last);
  *last = *now;
  *now = next;
}

static long checksum(const natural *n) {
  long total = 0;
  for (long i = 0; i < n->length; i++) {
    total += n->digits[i];
  }
  return total;
}

int main(void) {
  int rounds = input();
  long total = 0;
  for (int round = 1; round <= rounds; round++) {
    natural *above = of(2), *below = of(1), *last_above = of(1), *last_below = of(0);
    for (int i = 2; i <= 7000 + round; i++) {
      int term = i % 3 == 0 ? i / 3 * 2 : 1;
      advance(&above, &last_above, term);
      advance(&below, &last_below, term);
    }
    total += checksum(above) + checksum(below);
    free(above);
    free(below);
    free(last_above);
    free(last_below);
  }
  printf("%ld\n", total);
}
