#include "os/hosted/clock.h"

#include "core/platform.h"
#include "system.h"

/* Windows counts tenths of microseconds since 1601. */
#define TICKS 10000
#define EPOCH INT64_C(11644473600000)
#define PER_MINUTE 60000
#define PER_MILLISECOND 1000000
#define PER_SECOND 1000000000

int64_t puck_milliseconds(FILETIME time) {
  return ((int64_t)((uint64_t)time.dwHighDateTime << 32 | time.dwLowDateTime) / TICKS) - EPOCH;
}

int64_t puck_clock_nanoseconds(void) {
  LARGE_INTEGER count;
  LARGE_INTEGER rate;
  (void)QueryPerformanceCounter(&count);
  (void)QueryPerformanceFrequency(&rate);
  return (count.QuadPart / rate.QuadPart * PER_SECOND) +
         (count.QuadPart % rate.QuadPart * PER_SECOND / rate.QuadPart);
}

int64_t puck_clock_elapsed(void) {
  static int64_t origin = -1;
  int64_t now = puck_clock_nanoseconds() / PER_MILLISECOND;
  if (origin < 0) {
    origin = now;
  }
  return now - origin;
}

int64_t puck_clock_now(void) {
  FILETIME now;
  GetSystemTimeAsFileTime(&now);
  return puck_milliseconds(now);
}

void puck_clock_split(int64_t milliseconds, int32_t local, puck_moment *moment) {
  uint64_t ticks = ((uint64_t)milliseconds + EPOCH) * TICKS;
  FILETIME time = {(DWORD)ticks, (DWORD)(ticks >> 32)};
  FILETIME shifted = time;
  SYSTEMTIME parts = {0};
  SYSTEMTIME zoned;
  if (FileTimeToSystemTime(&time, &parts) && local &&
      SystemTimeToTzSpecificLocalTime(NULL, &parts, &zoned)) {
    parts = zoned;
    (void)SystemTimeToFileTime(&parts, &shifted);
  }
  *moment = (puck_moment){
      .year = parts.wYear,
      .month = parts.wMonth,
      .day = parts.wDay,
      .hour = parts.wHour,
      .minute = parts.wMinute,
      .second = parts.wSecond,
      .bias = (int32_t)((puck_milliseconds(time) - puck_milliseconds(shifted)) / PER_MINUTE)};
}

void puck_clock_sleep(int64_t milliseconds) {
  puck_output_flush();
  if (milliseconds > 0) {
    Sleep(milliseconds < INT32_MAX ? (DWORD)milliseconds : INT32_MAX);
  }
}
