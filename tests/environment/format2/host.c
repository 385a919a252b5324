/* What the code of a module of format 2 expects of its host, on a 64-bit machine. FormatTest
   compiles this, which fails where a header disagrees. Add to it, but never change or remove a
   line. */
#include <stddef.h>

#include "core/chars.h"
#include "core/heap.h"
#include "core/leniency.h"
#include "core/trap.h"
#include "core/type.h"
#include "core/unicode.h"
#include "loader/reflection.h"

#define SITE const char *file, int32_t line, int32_t column
#define SAME(actual, released) _Static_assert((actual) == (released), #actual)
#define AT(type, member, offset) SAME(offsetof(type, member), offset)

/* For generated code. */
int32_t puck_length8(const uint8_t *chars, int32_t room);
int32_t puck_length16(const uint16_t *chars, int32_t room);
int32_t puck_compare8(const uint8_t *a, int32_t a_room, const uint8_t *b, int32_t b_room);
int32_t puck_compare16(const uint16_t *a, int32_t a_room, const uint16_t *b, int32_t b_room);
void puck_widen(uint16_t *target, const uint8_t *source, int32_t count);
void puck_narrow(uint8_t *target, const uint16_t *source, int32_t count);
void *puck_allocate(SITE, uint64_t size, int32_t header, int32_t traced);
void *puck_scratch(SITE, void *buffer, size_t room, size_t size, int32_t traced);
void puck_register_finalizer(void *record);
_Noreturn void puck_trap_index(SITE, int64_t index, int64_t low, int64_t high);
_Noreturn void puck_trap_index_length(SITE, int64_t index, int32_t length);
_Noreturn void puck_trap_narrowing(SITE, int64_t value, int64_t low, int64_t high);
_Noreturn void puck_trap_nil(SITE);
_Noreturn void puck_trap_nil_procedure(SITE);
_Noreturn void puck_trap_guard(SITE, const puck_type *actual, const puck_type *wanted);
_Noreturn void puck_trap_record_assignment(SITE, const puck_type *actual,
                                           const puck_type *declared);
_Noreturn void puck_trap_case(SITE, int64_t selector);
_Noreturn void puck_trap_with(SITE, const puck_type *actual);
_Noreturn void puck_trap_string_length(SITE, int32_t length, int32_t room);
_Noreturn void puck_trap_array_length(SITE, int32_t length, int32_t room);
_Noreturn void puck_trap_string_terminator(SITE);
_Noreturn void puck_trap_set_element(SITE, int64_t element, int64_t low, int64_t high);
_Noreturn void puck_trap_nil_guard(SITE, const puck_type *wanted);
_Noreturn void puck_trap_member(SITE, int64_t element, int64_t low, int64_t high);
_Noreturn void puck_trap_quotient(SITE);
_Noreturn void puck_trap_unterminated(SITE);
int32_t puck_compare_within8(const uint8_t *a, int32_t a_room, const uint8_t *b, int32_t b_room);
int32_t puck_compare_within16(const uint16_t *a, int32_t a_room, const uint16_t *b, int32_t b_room);
_Noreturn void puck_trap_division(SITE);
_Noreturn void puck_trap_overflow(SITE);
_Noreturn void puck_trap_real_to_integer(SITE, double value);
_Noreturn void puck_trap_new_length(SITE, int64_t length, int64_t low, int64_t high);
_Noreturn void puck_trap_no_result(SITE);
_Noreturn void puck_trap_assert(SITE);
_Noreturn void puck_trap_assert_code(SITE, int64_t code);
_Noreturn void puck_trap_halt(SITE, int64_t code);
void puck_release(void *data, int32_t header);
int32_t puck_to_utf8(const uint16_t *source, int32_t source_room, uint8_t *target, int32_t room);
int32_t puck_from_utf8(const uint8_t *source, int32_t source_room, uint16_t *target, int32_t room);
bool puck_extends(const puck_type *type, const puck_type *base);

SAME(PUCK_UNTERMINATED, 2);
AT(puck_type, name, 0);
AT(puck_type, base, 8);
AT(puck_type, finalize, 16);
AT(puck_type, size, 24);
AT(puck_type, level, 32);
AT(puck_type, bases, 40);
AT(puck_type, methods, 104);

/* For the tables of a module. */
SAME(sizeof(puck_item), 40);
AT(puck_item, shape, 8);
AT(puck_item, address, 16);
AT(puck_item, kind, 24);
AT(puck_item, visibility, 28);
AT(puck_item, offset, 32);
AT(puck_shape, name, 8);
AT(puck_shape, base, 16);
AT(puck_shape, items, 24);
AT(puck_shape, code, 32);
AT(puck_shape, item_count, 40);
AT(puck_shape, form, 44);
AT(puck_shape, detail, 48);
AT(puck_shape, flags, 52);
AT(puck_shape, size, 56);
SAME(sizeof(puck_fact), 24);
AT(puck_fact, name, 8);
AT(puck_fact, address, 16);
AT(puck_interface, name, 8);
AT(puck_interface, body, 16);
AT(puck_interface, close, 24);
AT(puck_interface, imports, 32);
AT(puck_interface, facts, 40);
AT(puck_interface, items, 48);
AT(puck_interface, records, 56);
AT(puck_interface, import_count, 64);
AT(puck_interface, fact_count, 68);
AT(puck_interface, item_count, 72);
AT(puck_interface, record_count, 76);
