/* Searching in 8-bit strings, by the C library's fastest means. */
#ifndef PUCK_SEARCH_H
#define PUCK_SEARCH_H

#include <stdint.h>

/* The first position in from..to-1 that holds the byte, or else `to`. */
int32_t puck_find_byte(const char *chars, int32_t from, int32_t to, int32_t byte);

/* The first position in from..to-count where the `count` > 0 bytes of the pattern start, or -1. */
int32_t puck_find_bytes(const char *chars, int32_t from, int32_t to, const char *pattern,
                        int32_t count);

#endif
