/* Unicode's letters, for a program that cannot count on the files of a locale. The compiler writes
   the table. */
#ifndef PUCK_LETTER_RUNS_H
#define PUCK_LETTER_RUNS_H

#include <stdint.h>

/* What holds for the characters from `first` up to the next run. */
typedef struct {
  int32_t first, kind, to_upper, to_lower;
} puck_letter_run;

extern const puck_letter_run puck_letter_runs[];
extern const int32_t puck_letter_run_count;

#endif
