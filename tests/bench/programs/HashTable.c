#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "random.h"

typedef struct entry {
  char *key;
  int count;
  struct entry *next;
} entry;

static entry **buckets;
static int size, entries;

static int hash(const char *key) {
  int h = 0;
  for (; *key != '\0'; key++) {
    h = (h * 31 + *key) % 1000003;
  }
  return h % size;
}

static void grow(void) {
  entry **old = buckets;
  int old_size = size;
  size = 2 * size + 1;
  buckets = (entry **)calloc((size_t)size, sizeof(entry *));
  for (int i = 0; i < old_size; i++) {
    for (entry *e = old[i], *next; e != NULL; e = next) {
      int h = hash(e->key);
      next = e->next;
      e->next = buckets[h];
      buckets[h] = e;
    }
  }
  free((void *)old);
}

static int count(const char *key) {
  int h = hash(key);
  entry *e = buckets[h];
  while (e != NULL && strcmp(e->key, key) != 0) {
    e = e->next;
  }
  if (e == NULL) {
    size_t bytes = strlen(key) + 1;
    e = malloc(sizeof *e);
    *e = (entry){memcpy(malloc(bytes), key, bytes), 0, buckets[h]};
    buckets[h] = e;
    if (++entries > size) {
      grow();
    }
  }
  return ++e->count;
}

int main(void) {
  size = 15;
  buckets = (entry **)calloc((size_t)size, sizeof(entry *));
  long total = 0;
  for (int round = 0; round < 4000000; round++) {
    char word[16];
    int length = 3 + below(4);
    for (int i = 0; i < length; i++) {
      word[i] = (char)('a' + below(7));
    }
    word[length] = '\0';
    total += count(word);
  }
  printf("%d\n%ld\n", entries, total);
}
