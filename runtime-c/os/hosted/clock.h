/* Elapsed time and the calendar. */
#ifndef PUCK_CLOCK_H
#define PUCK_CLOCK_H

#include <stdint.h>

typedef struct {
  int32_t year, month, day, hour, minute, second;
  int32_t bias; /* the minutes to add to get UTC */
} puck_moment;

/* Milliseconds since the first call. They never go back. */
int64_t puck_clock_elapsed(void);

/* Nanoseconds since some moment in the past. They never go back. */
int64_t puck_clock_nanoseconds(void);

/* Milliseconds since 1970 began, in UTC. */
int64_t puck_clock_now(void);

/* The date and time of day at `milliseconds` since 1970, in the local zone if `local` is 1. */
void puck_clock_split(int64_t milliseconds, int32_t local, puck_moment *moment);

/* Flushes the output, and waits for at most so long. */
void puck_clock_sleep(int64_t milliseconds);

#endif
