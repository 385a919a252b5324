#include <assert.h>
#include <stdio.h>

#include "tally.h"

int main(void) {
  int32_t values[] = {3, 5, 10};
  Tally_span span;
  Tally_extremes(values, &span, 7, 9);
  assert(span.low == 3 && Tally_width(span) == 7);
  assert(Tally_isUpper('Q') && !Tally_isUpper(200));
  puts("passed");
}
