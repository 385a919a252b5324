#define _DEFAULT_SOURCE
#include "os/hosted/clock.h"

#include <time.h>

#include "core/platform.h"

#define PER_SECOND 1000
#define NANOSECONDS 1000000

static int64_t read_clock(clockid_t clock) {
  struct timespec now = {0};
  (void)clock_gettime(clock, &now);
  return (int64_t)now.tv_sec * PER_SECOND * NANOSECONDS + now.tv_nsec;
}

int64_t puck_clock_nanoseconds(void) { return read_clock(CLOCK_MONOTONIC); }

int64_t puck_clock_elapsed(void) {
  static int64_t origin = -1;
  int64_t now = puck_clock_nanoseconds() / NANOSECONDS;
  if (origin < 0) {
    origin = now;
  }
  return now - origin;
}

int64_t puck_clock_now(void) { return read_clock(CLOCK_REALTIME) / NANOSECONDS; }

void puck_clock_split(int64_t milliseconds, int32_t local, puck_moment *moment) {
  time_t seconds = (time_t)(milliseconds / PER_SECOND);
  struct tm parts = {0};
  tzset();
  (void)(local ? localtime_r(&seconds, &parts) : gmtime_r(&seconds, &parts));
  *moment = (puck_moment){.year = parts.tm_year + 1900,
                          .month = parts.tm_mon + 1,
                          .day = parts.tm_mday,
                          .hour = parts.tm_hour,
                          .minute = parts.tm_min,
                          .second = parts.tm_sec,
                          .bias = (int32_t)(-parts.tm_gmtoff / 60)};
}

void puck_clock_sleep(int64_t milliseconds) {
  struct timespec span = {.tv_sec = (time_t)(milliseconds / PER_SECOND),
                          .tv_nsec = (long)(milliseconds % PER_SECOND) * NANOSECONDS};
  puck_output_flush();
  (void)nanosleep(&span, NULL);
}
