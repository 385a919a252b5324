#include <stdio.h>
#include <stdlib.h>

typedef struct tree {
  struct tree *left, *right;
} tree;

static tree *grow(int depth) {
  tree *t = malloc(sizeof *t);
  t->left = depth > 0 ? grow(depth - 1) : NULL;
  t->right = depth > 0 ? grow(depth - 1) : NULL;
  return t;
}

static int count(const tree *t) {
  return t->left == NULL ? 1 : 1 + count(t->left) + count(t->right);
}

static void drop(tree *t) {
  if (t != NULL) {
    drop(t->left);
    drop(t->right);
    free(t);
  }
}

int main(void) {
  tree *kept = grow(17);
  for (int depth = 4; depth <= 16; depth += 3) {
    int total = 0;
    for (int i = 1; i <= 1 << (22 - depth); i++) {
      tree *t = grow(depth);
      total += count(t);
      drop(t);
    }
    printf("%d\n", total);
  }
  printf("%d\n", count(kept));
  drop(kept);
}
