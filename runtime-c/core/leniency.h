/* What --permissive lets through, and the traps that stand in its place without the flag. */
#ifndef PUCK_LENIENCY_H
#define PUCK_LENIENCY_H

#include <stdint.h>

#include "site.h"
#include "type.h"

/* Like puck_compare8 and puck_compare16, but the end of an array counts as a 0X. */
int32_t puck_compare_within8(const uint8_t *a, int32_t a_room, const uint8_t *b, int32_t b_room);
int32_t puck_compare_within16(const uint16_t *a, int32_t a_room, const uint16_t *b, int32_t b_room);

_Noreturn void puck_trap_nil_guard(PUCK_SITE, const puck_type *wanted);
_Noreturn void puck_trap_member(PUCK_SITE, int64_t element, int64_t low, int64_t high);
_Noreturn void puck_trap_quotient(PUCK_SITE);
_Noreturn void puck_trap_unterminated(PUCK_SITE);

#endif
