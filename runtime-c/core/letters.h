/* Unicode letters, whatever the user's locale. A board knows only Latin-1, and a host without a
   C.UTF-8 locale only ASCII. */
#ifndef PUCK_LETTERS_H
#define PUCK_LETTERS_H

#include <stdint.h>

int32_t puck_upper(int32_t character);
int32_t puck_lower(int32_t character);

enum { PUCK_NO_LETTER, PUCK_UPPER_CASE, PUCK_LOWER_CASE, PUCK_NO_CASE };
int32_t puck_letter_kind(int32_t character);

#endif
