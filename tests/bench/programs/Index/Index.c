#include <stdio.h>
#include <stdlib.h>

#include "../input.h"
#include "../random.h"

typedef struct cell {
  int value;
  struct cell *next;
} cell;

typedef struct term {
  int key, rank;
  struct term *left, *right;
  cell *places;
} term;

static term *terms;
static int total;

static term *find(term *tree, int key) {
  while (tree != NULL && tree->key != key) {
    tree = key < tree->key ? tree->left : tree->right;
  }
  return tree;
}

static term *insert(term *tree, term *n) {
  if (tree == NULL) {
    n->rank = below(1000000000);
    return n;
  }
  if (n->key < tree->key) {
    term *child = tree->left = insert(tree->left, n);
    if (child->rank > tree->rank) {
      tree->left = child->right;
      child->right = tree;
      return child;
    }
  } else {
    term *child = tree->right = insert(tree->right, n);
    if (child->rank > tree->rank) {
      tree->right = child->left;
      child->left = tree;
      return child;
    }
  }
  return tree;
}

static cell *cons(int value, cell *rest) {
  cell *c = malloc(sizeof *c);
  *c = (cell){value, rest};
  return c;
}

static cell *take(const cell *list, int count) {
  return list == NULL || count == 0 ? NULL : cons(list->value, take(list->next, count - 1));
}

static void drop(cell *list) {
  for (cell *next; list != NULL; list = next) {
    next = list->next;
    free(list);
  }
}

static void count(const term *tree) {
  if (tree != NULL) {
    count(tree->left);
    int sum = 0;
    for (const cell *c = tree->places; c != NULL; c = c->next) {
      sum = (sum + c->value) & 0xFFFFF;
    }
    total = (total * 3 + sum) & 0xFFFFF;
    count(tree->right);
  }
}

int main(void) {
  int words = input();
  for (int place = 1; place <= words; place++) {
    int key = place / 8 + below(200);
    term *t = find(terms, key);
    if (t == NULL) {
      t = malloc(sizeof *t);
      *t = (term){.key = key};
      terms = insert(terms, t);
    }
    cell *old = t->places;
    t->places = cons(place, take(old, 5));
    drop(old);
  }
  count(terms);
  printf("%d\n", total);
}
