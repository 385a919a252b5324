#define _DEFAULT_SOURCE
#include "core/letters.h"

#include <locale.h>
#include <wctype.h>

static locale_t unicode(void) {
  static locale_t locale;
  if (!locale) {
    locale = newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t)0);
  }
  if (!locale) {
    locale = newlocale(LC_CTYPE_MASK, "C", (locale_t)0);
  }
  return locale;
}

int32_t puck_upper(int32_t character) { return (int32_t)towupper_l((wint_t)character, unicode()); }

int32_t puck_lower(int32_t character) { return (int32_t)towlower_l((wint_t)character, unicode()); }

int32_t puck_letter_kind(int32_t character) {
  wint_t wide = (wint_t)character;
  if (!iswalpha_l(wide, unicode())) {
    return PUCK_NO_LETTER;
  }
  if (iswupper_l(wide, unicode())) {
    return PUCK_UPPER_CASE;
  }
  return iswlower_l(wide, unicode()) ? PUCK_LOWER_CASE : PUCK_NO_CASE;
}
