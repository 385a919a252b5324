/* The decimal digits of integers, without printf, which a small board has no room for. */
#ifndef PUCK_DIGITS_H
#define PUCK_DIGITS_H

#include <stdint.h>

#define PUCK_INTEGER_ROOM (sizeof "-9223372036854775808")

/* Writes the number so that it stops just before `end`, and returns where it starts. */
char *puck_integer_before(char *end, int64_t value);

#endif
