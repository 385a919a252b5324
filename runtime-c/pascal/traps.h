/* The failed checks that only Pascal has, and the state of a goto that leaves procedures. */
#ifndef PUCK_PASCAL_TRAPS_H
#define PUCK_PASCAL_TRAPS_H

#include <stdint.h>

#include "core/site.h"

/* Stands for the label and the activation that a goto is on its way to, or is null. */
extern void *puck_pascal_pending_label;

_Noreturn void puck_trap_range(PUCK_SITE, int64_t value, int64_t low, int64_t high);
_Noreturn void puck_trap_set_range(PUCK_SITE);
_Noreturn void puck_trap_modulus(PUCK_SITE, int32_t modulus);
_Noreturn void puck_trap_negative_root(PUCK_SITE);
_Noreturn void puck_trap_logarithm(PUCK_SITE);
_Noreturn void puck_trap_type_parameter(PUCK_SITE, int64_t given, int64_t wanted);
_Noreturn void puck_trap_length_field(PUCK_SITE, int32_t length, int32_t capacity);
_Noreturn void puck_trap_variant(PUCK_SITE, const char *field);
_Noreturn void puck_trap_undefined_result(PUCK_SITE);
_Noreturn void puck_trap_goto(PUCK_SITE);
_Noreturn void puck_trap_goto_through_c(PUCK_SITE);

#endif
