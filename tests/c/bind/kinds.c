#include "kinds.h"

struct hidden {
  int secret;
};

int counter = 5;
const int limit = 6;
_Thread_local int own = 7;

struct point point(double x, double y) { return (struct point){x, y}; }

int fold(const int *values, size_t count, folder *step) {
  int total = 0;
  for (size_t i = 0; i < count; i++) {
    total = step(total, values[i]);
  }
  return total;
}

void divide(int a, int b, int *quotient, int *remainder) {
  *quotient = a / b;
  if (remainder != NULL) {
    *remainder = a % b;
  }
}

bool is_blue(enum colour colour) { return colour == BLUE; }

unsigned short widest(void) { return UINT16_MAX; }

const char *greeting(void) { return GREETING; }

hidden *open_hidden(void) {
  static hidden only = {ANSWER};
  return &only;
}

int read_hidden(hidden *hidden) { return hidden->secret; }

double sum(int count, ...) {
  va_list values;
  va_start(values, count);
  double total = 0;
  for (int i = 0; i < count; i++) {
    total += va_arg(values, double);
  }
  va_end(values);
  return total;
}

int renamed(void) { return 3; }
