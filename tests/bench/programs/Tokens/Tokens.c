#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#include "../input.h"

typedef struct {
  char *chars;
  int length, room;
} text;

typedef struct {
  int *numbers;
  int length, room;
} list;

typedef struct {
  const text *text;
  int at, value;
  char ch;
  enum { END, NUMBER, SIGN } kind;
} scanner;

/* NOLINTBEGIN(bugprone-suspicious-realloc-usage,clang-analyzer-core.*): the twins check nothing. */
static inline void append(text *t, char ch) {
  if (t->length == t->room) {
    t->room *= 2;
    t->chars = realloc(t->chars, (size_t)t->room);
  }
  t->chars[t->length++] = ch;
}

static inline void push(list *l, int n) {
  if (l->length == l->room) {
    l->room *= 2;
    l->numbers = realloc(l->numbers, (size_t)l->room * sizeof(int));
  }
  l->numbers[l->length++] = n;
}

static inline int pop(list *l) { return l->numbers[--l->length]; }
/* NOLINTEND(bugprone-suspicious-realloc-usage,clang-analyzer-core.*) */

static void append_number(text *t, unsigned n) {
  if (n >= 10) {
    append_number(t, n / 10);
  }
  append(t, (char)('0' + n % 10));
}

static inline void advance(scanner *s) {
  s->ch = (char)(s->at < s->text->length ? s->text->chars[s->at] : '\0');
  s->at++;
}

static inline bool is_digit(char ch) { return ch >= '0' && ch <= '9'; }

static inline void next(scanner *s) {
  while (s->ch == ' ') {
    advance(s);
  }
  if (is_digit(s->ch)) {
    s->kind = NUMBER;
    s->value = 0;
    do {
      s->value = 10 * s->value + s->ch - '0';
      advance(s);
    } while (is_digit(s->ch));
  } else if (s->ch == '\0') {
    s->kind = END;
  } else {
    s->kind = SIGN;
    s->value = (unsigned char)s->ch;
    advance(s);
  }
}

static void write_formula(text *t, int depth, unsigned seed) {
  if (depth == 0) {
    append_number(t, 10000 + seed);
  } else {
    write_formula(t, depth - 1, (seed * 5 + 1) % 65536);
    write_formula(t, depth - 1, (seed * 13 + 7) % 65536);
    append(t, depth & 1 ? '+' : '*');
  }
  append(t, ' ');
}

static int value(const text *t) {
  list stack = {malloc(16 * sizeof(int)), 0, 16};
  scanner s = {.text = t};
  advance(&s);
  for (next(&s); s.kind != END; next(&s)) {
    if (s.kind == NUMBER) {
      push(&stack, s.value);
    } else {
      int right = pop(&stack), left = pop(&stack);
      push(&stack, (s.value == '+' ? left + right : (left * right + 1) >> 3) & 32767);
    }
  }
  int result = pop(&stack);
  free(stack.numbers);
  return result;
}

int main(void) {
  int rounds = input();
  long total = 0;
  for (int round = 1; round <= rounds; round++) {
    text t = {malloc(16), 0, 16};
    write_formula(&t, 6 + round % 6, (unsigned)round % 65536);
    total += value(&t) + t.length;
    free(t.chars);
  }
  printf("%ld\n", total);
}
