/* Errors of the system, which the runtime's functions return as negative numbers. */
#ifndef PUCK_FAILURE_H
#define PUCK_FAILURE_H

#include <stdint.h>

/* As module Errors numbers them. */
enum {
  PUCK_FAILURE_OTHER,
  PUCK_FAILURE_NOT_FOUND,
  PUCK_FAILURE_EXISTS,
  PUCK_FAILURE_DENIED,
  PUCK_FAILURE_FULL,
  PUCK_FAILURE_TIMED_OUT,
  PUCK_FAILURE_REFUSED,
  PUCK_FAILURE_CLOSED
};

/* The errors of looking up a host are counted from here, apart from those of errno. */
#define PUCK_LOOKUP_FAILURE (-20000)

/* Stores what fits of the system's words for the error, and returns its kind. */
int32_t puck_failure_describe(int32_t error, char *text, int32_t room);

#endif
