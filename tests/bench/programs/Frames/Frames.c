#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#include "../input.h"
#include "../random.h"

typedef struct {
  enum { MOVE, LOCATE, MEASURE, TICK } kind;
  int x, y, result;
} message;

typedef struct gadget gadget;
struct gadget {
  int x, y, w, h;
  gadget *next;
  void (*handle)(gadget *, message *);
  union {
    gadget *first;
    int presses, value, time;
  };
};

static inline bool covers(const gadget *g, int x, int y) {
  return x >= g->x && x < g->x + g->w && y >= g->y && y < g->y + g->h;
}

static inline void handle(gadget *g, message *m) {
  if (m->kind == MOVE) {
    g->x = (g->x + m->x) & 1023;
    g->y = (g->y + m->y) & 1023;
  } else if (m->kind == LOCATE) {
    if (covers(g, m->x, m->y)) {
      m->result++;
    }
  } else if (m->kind == MEASURE) {
    m->result += g->w * g->h;
  }
}

static void broadcast(gadget *g, message *m) {
  for (g = g->first; g != NULL; g = g->next) {
    g->handle(g, m);
  }
}

static void handle_button(gadget *g, message *m) {
  if (m->kind != LOCATE) {
    handle(g, m);
  } else if (covers(g, m->x, m->y)) {
    m->result += ++g->presses & 3;
  }
}

static void handle_slider(gadget *g, message *m) {
  if (m->kind == TICK) {
    g->value = (g->value + 3) & 63;
  } else if (m->kind == MEASURE) {
    m->result += g->value * g->h;
  } else {
    handle(g, m);
  }
}

static void handle_clock(gadget *g, message *m) {
  if (m->kind != TICK) {
    handle(g, m);
  } else if ((++g->time & 15) == 0) {
    m->result++;
  }
}

static gadget *build(int depth) {
  static void (*const handlers[])(gadget *, message *) = {handle_button, handle_slider,
                                                          handle_clock};
  gadget *g = calloc(1, sizeof *g);
  if (depth == 0) {
    g->handle = handlers[below(3)];
    g->x = below(1024);
    g->y = below(1024);
    g->w = 60;
    g->h = 20;
    return g;
  }
  g->handle = broadcast;
  for (int i = 0; i < 7; i++) {
    gadget *part = build(depth - 1);
    part->next = g->first;
    g->first = part;
  }
  return g;
}

static gadget *root;

int main(void) {
  int rounds = input();
  root = build(3);
  message move = {.kind = MOVE, .y = 1}, locate = {.kind = LOCATE}, measure = {.kind = MEASURE},
          tick = {.kind = TICK};
  for (int round = 1; round <= rounds; round++) {
    move.x = round & 7;
    root->handle(root, &move);
    locate.x = below(1024);
    locate.y = below(1024);
    root->handle(root, &locate);
    root->handle(root, &tick);
    measure.result &= 65535;
    root->handle(root, &measure);
  }
  printf("%d\n%d\n%d\n", locate.result, tick.result, measure.result);
}
