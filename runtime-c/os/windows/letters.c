#include "core/letters.h"

#include "system.h"

#define LAST_UNIT 0xFFFF

/* Windows knows the letters of the basic plane. */
static int32_t mapped(int32_t character, DWORD how) {
  wchar_t unit = (wchar_t)character;
  wchar_t result = 0;
  return character > 0 && character <= LAST_UNIT &&
                 LCMapStringW(LOCALE_INVARIANT, how, &unit, 1, &result, 1) == 1
             ? result
             : character;
}

int32_t puck_upper(int32_t character) { return mapped(character, LCMAP_UPPERCASE); }

int32_t puck_lower(int32_t character) { return mapped(character, LCMAP_LOWERCASE); }

int32_t puck_letter_kind(int32_t character) {
  wchar_t unit = (wchar_t)character;
  WORD type = 0;
  if (character > LAST_UNIT || !GetStringTypeW(CT_CTYPE1, &unit, 1, &type) ||
      (type & C1_ALPHA) == 0) {
    return PUCK_NO_LETTER;
  }
  if ((type & C1_UPPER) != 0) {
    return PUCK_UPPER_CASE;
  }
  return (type & C1_LOWER) != 0 ? PUCK_LOWER_CASE : PUCK_NO_CASE;
}
