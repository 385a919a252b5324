#include "traps.h"

#include "core/trap.h"

void *puck_pascal_pending_label;

void puck_trap_range(PUCK_SITE, int64_t value, int64_t low, int64_t high) {
  puck_trap(PUCK_AT_SITE, "the value %d is outside %d..%d", value, low, high);
}

void puck_trap_set_range(PUCK_SITE) {
  puck_trap(PUCK_AT_SITE, "the set has an element outside the base type of its target");
}

void puck_trap_modulus(PUCK_SITE, int32_t modulus) {
  if (modulus == 0) {
    puck_trap_division(PUCK_AT_SITE);
  }
  puck_trap(PUCK_AT_SITE, "the right operand of mod must be positive, but is %d", (int64_t)modulus);
}

void puck_trap_negative_root(PUCK_SITE) { puck_trap(PUCK_AT_SITE, "sqrt of a negative number"); }

void puck_trap_logarithm(PUCK_SITE) {
  puck_trap(PUCK_AT_SITE, "ln of a number that is not positive");
}

void puck_trap_type_parameter(PUCK_SITE, int64_t given, int64_t wanted) {
  puck_trap(PUCK_AT_SITE, "the value has the type parameter %d, but its target has %d", given,
            wanted);
}

void puck_trap_length_field(PUCK_SITE, int32_t length, int32_t capacity) {
  puck_trap(PUCK_AT_SITE, "the length field of a string(%d) is %d", (int64_t)capacity,
            (int64_t)length);
}

void puck_trap_variant(PUCK_SITE, const char *field) {
  puck_trap(PUCK_AT_SITE, "the variant with the field %s is not active", field);
}

void puck_trap_undefined_result(PUCK_SITE) {
  puck_trap(PUCK_AT_SITE, "the function ends without having assigned its result");
}

void puck_trap_goto_through_c(PUCK_SITE) {
  puck_trap(PUCK_AT_SITE, "a goto leaves a procedure that C has called");
}

void puck_trap_goto(PUCK_SITE) {
  puck_trap(PUCK_AT_SITE, "a goto leads into the program, which has not started yet");
}
