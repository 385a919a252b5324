#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "random.h"

typedef struct entry {
  struct entry *next;
  int count;
  char key[];
} entry;

static entry **buckets;
static int size, entries;

static int hash(const char *key) {
  unsigned h = 0;
  for (; *key != '\0'; key++) {
    h = (h * 31 + (unsigned char)*key) % 1000003;
  }
  return (int)(h % (unsigned)size);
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
    e = malloc(sizeof *e + bytes);
    e->next = buckets[h];
    e->count = 0;
    memcpy(e->key, key, bytes);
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
  for (int round = 0; round < 8500000; round++) {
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
