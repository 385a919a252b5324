/* The comparisons of the module Test. One that fails is a trap at the place of the call. */
#ifndef PUCK_TESTING_H
#define PUCK_TESTING_H

#include <stdint.h>

#include "site.h"

/* puck test has this called before each procedure of Test. */
void puck_test_at(PUCK_SITE);

_Noreturn void puck_test_fail(const char *reason);
void puck_test_integers(int64_t actual, int64_t expected);
void puck_test_small_integers(int32_t actual, int32_t expected);
void puck_test_reals(double actual, double expected, double tolerance);
void puck_test_booleans(int32_t actual, int32_t expected);
void puck_test_characters(int32_t actual, int32_t expected);
void puck_test_sets(uint32_t actual, uint32_t expected);
void puck_test_strings(const char *actual, const char *expected);

#endif
