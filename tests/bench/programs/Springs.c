#include <math.h>
#include <stdio.h>

#include "random.h"

/* The motion is chaotic, so a fused multiplication would change the result. */
#pragma STDC FP_CONTRACT OFF

enum { COUNT = 24 };
static const double dt = 0.001;

typedef struct {
  double x, y, z, vx, vy, vz, charge;
} particle;

static particle particles[COUNT];

static void repel(particle *p, particle *q) {
  double dx = p->x - q->x, dy = p->y - q->y, dz = p->z - q->z;
  double square = dx * dx + dy * dy + dz * dz + 0.01;
  double push = dt * p->charge * q->charge / (square * sqrt(square));
  p->vx += dx * push;
  p->vy += dy * push;
  p->vz += dz * push;
  q->vx -= dx * push;
  q->vy -= dy * push;
  q->vz -= dz * push;
}

static void move(particle *p) {
  p->vx -= dt * p->x;
  p->vy -= dt * p->y;
  p->vz -= dt * p->z;
  p->x += dt * p->vx;
  p->y += dt * p->vy;
  p->z += dt * p->vz;
}

int main(void) {
  for (int i = 0; i < COUNT; i++) {
    particles[i].x = below(9);
    particles[i].y = below(9);
    particles[i].z = below(9);
    particles[i].charge = 1 + below(3);
  }
  for (int step = 0; step < 600000; step++) {
    for (int i = 0; i < COUNT; i++) {
      for (int j = i + 1; j < COUNT; j++) {
        repel(&particles[i], &particles[j]);
      }
    }
    for (int i = 0; i < COUNT; i++) {
      move(&particles[i]);
    }
  }
  printf("%ld\n", (long)(fabs(particles[0].x) * 1000000));
}
