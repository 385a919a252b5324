/* How puck test tells a program which of its tests to run, and when to give up. */
#ifndef PUCK_TEST_CHOICE_H
#define PUCK_TEST_CHOICE_H

#include <stdint.h>

/* From now on, a request to terminate is a trap, which shows the output and the place. */
void puck_test_watch(void);

/* The number in the variable PUCK_TEST. */
int32_t puck_test_chosen(void);

#endif
