#include <stdio.h>
#include <stdlib.h>

#include "../input.h"
#include "../random.h"

enum { ARTICLES = 500, CUSTOMERS = 40 };

/* A single number is kept in `second`. */
typedef struct {
  unsigned first, second;
} key;

typedef struct entry {
  key key;
  void *value;
  struct entry *next;
} entry;

typedef struct {
  entry **buckets;
  unsigned size, room;
} map;

typedef struct {
  int price, stock;
} article;

static map catalogue, accounts, tallies;

static inline key of(int value) { return (key){0, (unsigned)value * 7}; }
static inline unsigned hash(key k) { return k.first * 1009 + k.second; }
static map new_map(void) { return (map){(entry **)calloc(7, sizeof(entry *)), 0, 7}; }

static inline void *get(const map *m, key k) {
  for (entry *e = m->buckets[hash(k) % m->room]; e != NULL; e = e->next) {
    if (e->key.first == k.first && e->key.second == k.second) {
      return e->value;
    }
  }
  return NULL;
}

static void link_entry(map *m, entry *e) {
  entry **bucket = &m->buckets[hash(e->key) % m->room];
  e->next = *bucket;
  *bucket = e;
}

static void put(map *m, key k, void *value) {
  if (m->size == m->room) {
    entry **old = m->buckets;
    m->room = 2 * m->size + 1;
    m->buckets = (entry **)calloc(m->room, sizeof(entry *));
    for (unsigned i = 0; i < m->size; i++) {
      for (entry *e = old[i], *next; e != NULL; e = next) {
        next = e->next;
        link_entry(m, e);
      }
    }
    free((void *)old);
  }
  entry *e = malloc(sizeof *e);
  *e = (entry){k, value, NULL};
  link_entry(m, e);
  m->size++;
}

static void book(int who, int what, int amount) {
  key both = {(unsigned)who, (unsigned)what};
  article *a = get(&catalogue, of(what));
  long *owes = get(&accounts, of(who));
  int *bought = get(&tallies, both);
  if (bought == NULL) {
    bought = calloc(1, sizeof *bought);
    put(&tallies, both, bought);
  }
  if (a->stock < amount) {
    a->stock += 1000;
  }
  a->stock -= amount;
  *bought += amount;
  *owes += amount * a->price - (*bought & 7);
}

int main(void) {
  int orders = input();
  catalogue = new_map();
  accounts = new_map();
  tallies = new_map();
  for (int i = 0; i < ARTICLES; i++) {
    article *a = malloc(sizeof *a);
    *a = (article){10 + below(90), 0};
    put(&catalogue, of(i), a);
  }
  for (int i = 0; i < CUSTOMERS; i++) {
    put(&accounts, of(i), calloc(1, sizeof(long)));
  }
  for (int i = 1; i <= orders; i++) {
    int r = below(ARTICLES * CUSTOMERS);
    book(r % CUSTOMERS, r / CUSTOMERS, 1 + (i & 3));
  }
  printf("%ld\n%u\n", *(long *)get(&accounts, of(7)), tallies.size);
}
