#include <stdint.h>
#include <stdio.h>

#include "../input.h"
#include "../random.h"

enum { ROOM = 200000, SLOTS = 4096, WINDOW = 4096, SHORTEST = 3, LONGEST = 18, LENGTH = 100000 };

/* A local variable, so that it can stay in registers while bytes are stored. */
typedef struct {
  uint8_t *at;
  unsigned pending, count;
} bits;

static uint8_t text[LENGTH], copy[LENGTH], packed[ROOM];
static int latest[SLOTS];

static inline void put(bits *b, unsigned x, unsigned width) {
  b->pending += x << b->count;
  for (b->count += width; b->count >= 8; b->count -= 8) {
    *b->at++ = (uint8_t)b->pending;
    b->pending >>= 8;
  }
}

static inline int get(bits *b, unsigned width) {
  for (; b->count < width; b->count += 8) {
    b->pending += (unsigned)*b->at++ << b->count;
  }
  unsigned x = b->pending & ((1U << width) - 1);
  b->pending >>= width;
  b->count -= width;
  return (int)x;
}

static int pack(const uint8_t *data, int length) {
  for (int slot = 0; slot < SLOTS; slot++) {
    latest[slot] = -WINDOW;
  }
  bits b = {packed, 0, 0};
  for (int at = 0; at < length;) {
    int n = 0, earlier = 0;
    if (at + SHORTEST <= length) {
      int slot = (data[at] * 1089 + data[at + 1] * 33 + data[at + 2]) & (SLOTS - 1);
      earlier = latest[slot];
      latest[slot] = at;
      if (at - earlier < WINDOW) {
        while (n < LONGEST && at + n < length && data[earlier + n] == data[at + n]) {
          n++;
        }
      }
    }
    if (n >= SHORTEST) {
      put(&b, 1, 1);
      put(&b, (unsigned)(at - earlier), 12);
      put(&b, (unsigned)(n - SHORTEST), 4);
      at += n;
    } else {
      put(&b, 0, 1);
      put(&b, data[at++], 8);
    }
  }
  *b.at++ = (uint8_t)b.pending;
  return (int)(b.at - packed);
}

static void unpack(uint8_t *data, int length) {
  bits b = {packed, 0, 0};
  for (int at = 0; at < length;) {
    if (get(&b, 1) == 0) {
      data[at++] = (uint8_t)get(&b, 8);
    } else {
      int back = get(&b, 12);
      for (int end = at + get(&b, 4) + SHORTEST; at < end; at++) {
        data[at] = data[at - back];
      }
    }
  }
}

int main(void) {
  int rounds = input(), total = 0;
  for (int at = 0; at < LENGTH;) {
    int word = below(900);
    for (int letter = 0; letter < 3 + word % 6 && at < LENGTH; letter++) {
      text[at++] = (uint8_t)('a' + (word + letter * (word / 26 + letter)) % 26);
    }
  }
  for (int round = 1; round <= rounds; round++) {
    text[below(LENGTH)] = ' ';
    total += pack(text, LENGTH);
    unpack(copy, LENGTH);
    total += copy[round * 7 % LENGTH];
  }
  printf("%d\n", total);
}
