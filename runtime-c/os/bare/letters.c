/* Flash has no room for Unicode's tables, so only the letters of Latin-1 are known. */
#include "core/letters.h"

#include <stdbool.h>

#define CASE_BIT 0x20

static bool is_capital(int32_t character) {
  return (character >= 'A' && character <= 'Z') ||
         (character >= 0xC0 && character <= 0xDE && character != 0xD7);
}

int32_t puck_upper(int32_t character) {
  return is_capital(character ^ CASE_BIT) ? character ^ CASE_BIT : character;
}

int32_t puck_lower(int32_t character) {
  return is_capital(character) ? character ^ CASE_BIT : character;
}

int32_t puck_letter_kind(int32_t character) {
  bool small = is_capital(character ^ CASE_BIT) || character == 0xAA || character == 0xB5 ||
               character == 0xBA || character == 0xDF || character == 0xFF;
  return is_capital(character) ? PUCK_UPPER_CASE : small ? PUCK_LOWER_CASE : PUCK_NO_LETTER;
}
