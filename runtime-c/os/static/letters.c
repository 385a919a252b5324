#include "core/letters.h"

#include "letter_runs.h"

static const puck_letter_run *run_of(int32_t character) {
  int32_t low = 0;
  for (int32_t high = puck_letter_run_count; high - low > 1;) {
    int32_t middle = (low + high) / 2;
    *(puck_letter_runs[middle].first <= character ? &low : &high) = middle;
  }
  return &puck_letter_runs[low];
}

int32_t puck_upper(int32_t character) { return character + run_of(character)->to_upper; }

int32_t puck_lower(int32_t character) { return character + run_of(character)->to_lower; }

int32_t puck_letter_kind(int32_t character) { return run_of(character)->kind; }
