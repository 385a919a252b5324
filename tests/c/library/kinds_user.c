#include <assert.h>
#include <stddef.h>
#include <string.h>

#include "kinds.h"

/* Would clash with a declaration in the header. */
int Kinds_LeftOut;

static int32_t twice(int32_t x) { return 2 * x; }

int main(void) {
  assert(Kinds_limit == -5 && Kinds_half == 0.5 && strcmp(Kinds_title, "say \"why?\"") == 0);
  assert(Kinds_Small(-100, 0, true) == 100 && Kinds_Small(0, 60000, false) == 30000);

  const double matrix[] = {1, 2, 3, 4, 5, 6};
  int32_t rows = 0;
  assert(Kinds_Corner(matrix, 2, 3, &rows) == 6 && rows == 2);

  Kinds_Point point = Kinds_Flip((Kinds_Point){3, 4}, -2);
  assert(point.x == -6 && point.y == 4);

  Kinds_Box box = {{point}, {'c', 20}, {.bytes = {-1}}};
  assert(sizeof box.tight == 5 && box.tight.char_ == 'c' && Kinds_Sum(box) == 23);
  assert(!Kinds_IsBox(&box.puck_base, &box.puck_base, 3));

  /* Only this variable holds the list while the collector runs. */
  Kinds_Node *list = NULL;
  for (int32_t i = 0; i < 4000; i++) {
    Kinds_Push(&list, i);
  }
  assert(Kinds_Total(list, twice) == 3999 * 4000 && Kinds_Starts() == 1);
}
