#include "trap.h"

#include <stdarg.h>

#include "digits.h"
#include "observer.h"
#include "platform.h"

void (*puck_trap_handler)(int32_t status);

static void report_integer(int64_t value) {
  char digits[PUCK_INTEGER_ROOM];
  char *end = &digits[sizeof digits - 1];
  *end = '\0';
  puck_platform_report(puck_integer_before(end, value));
}

/* Not printf, which a small board has no room for. */
static void report_list(const char *format, va_list arguments) {
  for (const char *next = format; *next != '\0'; next++) {
    if (*next != '%') {
      const char plain[] = {*next, '\0'};
      puck_platform_report(plain);
    } else if (*++next == 's') {
      puck_platform_report(va_arg(arguments, const char *));
    } else {
      report_integer(va_arg(arguments, int64_t));
    }
  }
}

void puck_report(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  report_list(format, arguments);
  va_end(arguments);
}

/* A line or column of 0 is unknown, and so is a null file. */
static void begin(PUCK_SITE) {
  puck_platform_begin_trap();
  if (file != NULL) {
    puck_report(column > 0 ? "%s:%d:%d: "
                : line > 0 ? "%s:%d: "
                           : "%s: ",
                file, (int64_t)line, (int64_t)column);
  }
  puck_platform_report("trap: ");
}

static _Noreturn void stop(int32_t status) {
  if (puck_trap_handler != NULL) {
    puck_trap_handler(status);
  }
  puck_platform_exit(status);
}

static _Noreturn void finish(int32_t status) {
  puck_platform_report("\n");
  puck_platform_report_call_stack();
  puck_announce_trap();
  stop(status);
}

/* In parentheses, since it may be a macro too. */
void(puck_trap)(PUCK_SITE, const char *format, ...) {
  begin(PUCK_AT_SITE);
  va_list arguments;
  va_start(arguments, format);
  report_list(format, arguments);
  va_end(arguments);
  finish(PUCK_TRAP_STATUS);
}

static const char *name_of(const puck_type *type) { return type == NULL ? "NIL" : type->name; }

void puck_trap_index(PUCK_SITE, int64_t index, int64_t low, int64_t high) {
  puck_trap(PUCK_AT_SITE,
            high < low ? "index %d is outside an empty array" : "index %d is outside %d..%d", index,
            low, high);
}

void puck_trap_index_length(PUCK_SITE, int64_t index, int32_t length) {
  puck_trap_index(PUCK_AT_SITE, index, 0, length - 1);
}

void puck_trap_narrowing(PUCK_SITE, int64_t value, int64_t low, int64_t high) {
  puck_trap(PUCK_AT_SITE, "integer overflow: %d is outside %d..%d", value, low, high);
}

void puck_trap_nil(PUCK_SITE) { puck_trap(PUCK_AT_SITE, "the pointer is NIL"); }

void puck_trap_nil_procedure(PUCK_SITE) { puck_trap(PUCK_AT_SITE, "the called procedure is NIL"); }

void puck_trap_guard(PUCK_SITE, const puck_type *actual, const puck_type *wanted) {
  puck_trap(PUCK_AT_SITE, "type guard failed: %s is not an extension of %s", name_of(actual),
            name_of(wanted));
}

void puck_trap_record_assignment(PUCK_SITE, const puck_type *actual, const puck_type *declared) {
  puck_trap(PUCK_AT_SITE, "cannot assign a %s to a record whose dynamic type is %s",
            name_of(declared), name_of(actual));
}

void puck_trap_case(PUCK_SITE, int64_t selector) {
  puck_trap(PUCK_AT_SITE, "no CASE label matches %d", selector);
}

void puck_trap_with(PUCK_SITE, const puck_type *actual) {
  puck_trap(PUCK_AT_SITE, "no WITH guard matches %s", name_of(actual));
}

void puck_trap_string_length(PUCK_SITE, int32_t length, int32_t room) {
  puck_trap(PUCK_AT_SITE, "a string of %d characters and its 0X do not fit an array of %d",
            (int64_t)length, (int64_t)room);
}

void puck_trap_array_length(PUCK_SITE, int32_t length, int32_t room) {
  puck_trap(PUCK_AT_SITE, "an array of %d elements does not fit an array of %d", (int64_t)length,
            (int64_t)room);
}

void puck_trap_string_terminator(PUCK_SITE) {
  puck_trap(PUCK_AT_SITE, "the array holds no string: it has no 0X");
}

void puck_trap_set_element(PUCK_SITE, int64_t element, int64_t low, int64_t high) {
  puck_trap(PUCK_AT_SITE, "set element %d is outside %d..%d", element, low, high);
}

void puck_trap_division(PUCK_SITE) { puck_trap(PUCK_AT_SITE, "division by zero"); }

void puck_trap_overflow(PUCK_SITE) { puck_trap(PUCK_AT_SITE, "integer overflow"); }

void puck_trap_real_to_integer(PUCK_SITE, double value) {
  puck_trap(PUCK_AT_SITE, __builtin_isnan(value) ? "a NaN has no integer part"
                                                 : "the real number is too large for an integer");
}

void puck_trap_new_length(PUCK_SITE, int64_t length, int64_t low, int64_t high) {
  puck_trap(PUCK_AT_SITE, "array length %d is outside %d..%d", length, low, high);
}

void puck_trap_no_result(PUCK_SITE) {
  puck_trap(PUCK_AT_SITE, "the function ended without a result");
}

void puck_trap_assert(PUCK_SITE) { puck_trap(PUCK_AT_SITE, "assertion failed"); }

void puck_trap_assert_code(PUCK_SITE, int64_t code) {
  puck_number_trap(code);
  puck_trap(PUCK_AT_SITE, "assertion %d failed", code);
}

void puck_trap_halt(PUCK_SITE, int64_t code) {
  if (code == 0) {
    stop(0);
  }
  puck_number_trap(code);
  begin(PUCK_AT_SITE);
  puck_report("HALT(%d)", code);
  finish(code > 0 && code <= UINT8_MAX ? (int32_t)code : PUCK_TRAP_STATUS);
}
