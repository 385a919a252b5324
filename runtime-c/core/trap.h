/* Failed checks. Each function reports one kind, with the call stack, and ends the program. */
#ifndef PUCK_TRAP_H
#define PUCK_TRAP_H

#include <stdint.h>

#include "site.h"
#include "type.h"

#define PUCK_TRAP_STATUS 70

/* If set, it gets the status after a trap or HALT(0), and the program ends only if it returns. */
extern void (*puck_trap_handler)(int32_t status);

/* The format knows %s for a C string and %d for an int64_t. */
void puck_report(const char *format, ...);
_Noreturn void puck_trap(PUCK_SITE, const char *format, ...);

#ifdef PUCK_TRAP_CODES
/* On a small board, a trap is a number. The line of a site is the number of its place, and the
   texts go to a section at address 0 that stays in the ELF file. */
_Noreturn void puck_trap_code(uint32_t code);
_Noreturn void puck_halt_code(uint32_t code, int32_t status);

#define puck_trap(...) PUCK_CODED_TRAP(__VA_ARGS__, 0)
#define PUCK_CODED_TRAP(file, line, column, format, ...)                          \
  do {                                                                            \
    static const char cause[] __attribute__((section(".puck_causes"))) = #format; \
    (void)(file), (void)(column);                                                 \
    puck_trap_code((uintptr_t)cause << 16 | (uint32_t)(line));                    \
  } while (0)
#endif

_Noreturn void puck_trap_index(PUCK_SITE, int64_t index, int64_t low, int64_t high);
_Noreturn void puck_trap_index_length(PUCK_SITE, int64_t index, int32_t length);
_Noreturn void puck_trap_narrowing(PUCK_SITE, int64_t value, int64_t low, int64_t high);
_Noreturn void puck_trap_nil(PUCK_SITE);
_Noreturn void puck_trap_nil_procedure(PUCK_SITE);
_Noreturn void puck_trap_guard(PUCK_SITE, const puck_type *actual, const puck_type *wanted);
_Noreturn void puck_trap_record_assignment(PUCK_SITE, const puck_type *actual,
                                           const puck_type *declared);
_Noreturn void puck_trap_case(PUCK_SITE, int64_t selector);
_Noreturn void puck_trap_with(PUCK_SITE, const puck_type *actual);
_Noreturn void puck_trap_string_length(PUCK_SITE, int32_t length, int32_t room);
_Noreturn void puck_trap_array_length(PUCK_SITE, int32_t length, int32_t room);
_Noreturn void puck_trap_string_terminator(PUCK_SITE);
_Noreturn void puck_trap_set_element(PUCK_SITE, int64_t element, int64_t low, int64_t high);
_Noreturn void puck_trap_division(PUCK_SITE);
_Noreturn void puck_trap_overflow(PUCK_SITE);
_Noreturn void puck_trap_real_to_integer(PUCK_SITE, double value);
_Noreturn void puck_trap_new_length(PUCK_SITE, int64_t length, int64_t low, int64_t high);
_Noreturn void puck_trap_no_result(PUCK_SITE);
_Noreturn void puck_trap_assert(PUCK_SITE);
_Noreturn void puck_trap_assert_code(PUCK_SITE, int64_t code);
_Noreturn void puck_trap_halt(PUCK_SITE, int64_t code);

#endif
