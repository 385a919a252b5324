/* UTF-16 inside a program, UTF-8 outside. What is malformed becomes U+FFFD. */
#ifndef PUCK_UNICODE_H
#define PUCK_UNICODE_H

#include <stdint.h>

/* The most bytes that puck_encode_unit gives. */
#define PUCK_UNIT_ROOM 6

/* Encodes one UTF-16 unit, and returns the number of bytes. The first half of a surrogate pair
   gives none: it waits in `*pending`, which starts as 0. */
int32_t puck_encode_unit(uint16_t unit, uint16_t *pending, uint8_t *bytes);

/* Decodes the character at the start of `count` > 0 bytes into one or two units; the second is 0
   if there is one. Returns the number of bytes used. */
int32_t puck_decode_character(const uint8_t *bytes, int32_t count, uint16_t units[2]);

/* Convert a string that ends at 0X or with its array. The result is cut between two characters if
   it does not fit, and ends with 0X. They return the length of the uncut result. */
int32_t puck_to_utf8(const uint16_t *source, int32_t source_room, uint8_t *target, int32_t room);
int32_t puck_from_utf8(const uint8_t *source, int32_t source_room, uint16_t *target, int32_t room);

/* The same for names and arguments, which can be any bytes. A byte that is no part of a character
   stands as the unit DC00 plus its value, so that it comes back as it was. */
int32_t puck_to_name(const uint16_t *source, int32_t source_room, uint8_t *target, int32_t room);
int32_t puck_from_name(const uint8_t *source, int32_t source_room, uint16_t *target, int32_t room);

#endif
