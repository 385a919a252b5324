/* Strings in arrays of 8-bit and 16-bit characters. `room` is the length of the array. */
#ifndef PUCK_CHARS_H
#define PUCK_CHARS_H

#include <stdint.h>

#define PUCK_UNTERMINATED 2

/* The number of characters before the first 0X, or -1 if there is no 0X. */
int32_t puck_length8(const uint8_t *chars, int32_t room);
int32_t puck_length16(const uint16_t *chars, int32_t room);

/* -1, 0 or 1 as a is below, equal to or above b; PUCK_UNTERMINATED if either has no 0X. */
int32_t puck_compare8(const uint8_t *a, int32_t a_room, const uint8_t *b, int32_t b_room);
int32_t puck_compare16(const uint16_t *a, int32_t a_room, const uint16_t *b, int32_t b_room);

void puck_widen(uint16_t *target, const uint8_t *source, int32_t count);
void puck_narrow(uint8_t *target, const uint16_t *source, int32_t count);

#endif
