/* What modules of format 1 expect of their host, on a 64-bit machine. FormatTest compiles this,
   which fails where a header disagrees. It never changes. */
#include <stddef.h>

#include "core/chars.h"
#include "core/decimal.h"
#include "core/heap.h"
#include "core/letters.h"
#include "core/module.h"
#include "core/output.h"
#include "core/platform.h"
#include "core/process.h"
#include "core/search.h"
#include "core/trap.h"
#include "core/type.h"
#include "core/unicode.h"
#include "loader/loader.h"
#include "loader/modules.h"
#include "loader/shell.h"
#include "os/hosted/clock.h"
#include "os/hosted/disk.h"
#include "os/hosted/folder.h"
#include "os/hosted/owners.h"

#define SITE const char *file, int32_t line, int32_t column
#define SAME(actual, released) _Static_assert((actual) == (released), #actual)
#define AT(type, member, offset) SAME(offsetof(type, member), offset)

/* For generated code. */
extern void *puck_free_lists[2][33];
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
_Noreturn void puck_trap_division(SITE);
_Noreturn void puck_trap_overflow(SITE);
_Noreturn void puck_trap_real_to_integer(SITE, double value);
_Noreturn void puck_trap_new_length(SITE, int64_t length, int64_t low, int64_t high);
_Noreturn void puck_trap_no_result(SITE);
_Noreturn void puck_trap_assert(SITE);
_Noreturn void puck_trap_assert_code(SITE, int64_t code);
_Noreturn void puck_trap_halt(SITE, int64_t code);
bool puck_extends(const puck_type *type, const puck_type *base);

SAME(PUCK_GRANULE, 16);
SAME(PUCK_UNTERMINATED, 2);
AT(puck_type, name, 0);
AT(puck_type, base, 8);
AT(puck_type, finalize, 16);
AT(puck_type, size, 24);
AT(puck_type, level, 32);
AT(puck_type, bases, 40);
AT(puck_type, methods, 104);

/* For the library modules that a file carries. */
void puck_decimal_significant(double x, int32_t digits, puck_decimal *result);
void puck_decimal_places(double x, int32_t places, puck_decimal *result);
void puck_decimal_faithful(double x, int32_t bits, puck_decimal *result);
double puck_decimal_value(const puck_decimal *number, int32_t bits);
void puck_collect(void);
int64_t puck_heap_allocated(void);
int64_t puck_heap_size(void);
int32_t puck_upper(int32_t character);
int32_t puck_lower(int32_t character);
int32_t puck_letter_kind(int32_t character);
void puck_when_idle(void (*hook)(void));
_Noreturn void puck_exit(int32_t status);
void puck_output_string8(const char *chars, int32_t room);
void puck_output_char16(int32_t unit);
void puck_output_string16(const uint16_t *chars, int32_t room);
void puck_output_field(const char *chars, int32_t count, int64_t width);
void puck_output_integer(int64_t value, int64_t width);
void puck_output_byte(int32_t byte);
void puck_output_flush(void);
void puck_platform_report(const char *text);
int64_t puck_clock_elapsed(void);
int64_t puck_clock_now(void);
void puck_clock_split(int64_t milliseconds, int32_t local, puck_moment *moment);
void puck_clock_sleep(int64_t milliseconds);
int32_t puck_disk_open(const char *path);
int32_t puck_disk_create(const char *path);
int32_t puck_disk_publish(int32_t handle, const char *path);
int32_t puck_disk_writable(int32_t handle);
int32_t puck_disk_read(int32_t handle, int64_t position, char *bytes, int32_t count);
int32_t puck_disk_write(int32_t handle, int64_t position, const char *bytes, int32_t count);
int32_t puck_disk_clear(int32_t handle);
int64_t puck_disk_length(int32_t handle);
int32_t puck_disk_close(int32_t handle);
int64_t puck_disk_modified(int32_t handle);
void puck_disk_reason(int32_t error, char *text, int32_t room);
int32_t puck_disk_result(int32_t error);
int32_t puck_folder_delete(const char *path);
int32_t puck_folder_rename(const char *from, const char *to);
int32_t puck_folder_make(const char *path);
int32_t puck_folder_same(const char *a, const char *b);
int32_t puck_folder_list(const char *path, void **listing);
int32_t puck_folder_next(void *listing, puck_folder_entry *entry);
puck_result puck_modules_load(const char *name, puck_instance **module);
puck_result puck_modules_command(const char *module, const char *name, puck_command *command);
puck_result puck_modules_call(const char *qualified);
void puck_modules_add_folder(const char *folder);
puck_instance *puck_modules_first(void);
puck_instance *puck_modules_named(const char *name);
puck_instance *puck_modules_owner(const puck_type *type, const puck_shape **shape);
puck_result puck_modules_unload(const char *name);
const char *puck_modules_message(void);
int32_t puck_owner_set(int32_t handle, void *owner);
void *puck_owner_find(int32_t handle);
void puck_owners_at_exit(int32_t (*settle)(void *owner));
void puck_modules_serve(void (*announce)(const char *text));
int32_t puck_argument_count(void);
int32_t puck_argument(int32_t index, char *text, int32_t room);
int32_t puck_environment(const char *name, char *text, int32_t room);
int32_t puck_input_read(char *bytes, int32_t start, int32_t room);
int32_t puck_find_byte(const char *chars, int32_t from, int32_t to, int32_t byte);
int32_t puck_find_bytes(const char *chars, int32_t from, int32_t to, const char *pattern,
                        int32_t count);
int32_t puck_decode_character(const uint8_t *bytes, int32_t count, uint16_t units[2]);
int32_t puck_to_utf8(const uint16_t *source, int32_t source_room, uint8_t *target, int32_t room);
int32_t puck_from_utf8(const uint8_t *source, int32_t source_room, uint16_t *target, int32_t room);

SAME(PUCK_NO_LETTER, 0);
SAME(PUCK_UPPER_CASE, 1);
SAME(PUCK_LOWER_CASE, 2);
SAME(PUCK_NO_CASE, 3);
SAME(PUCK_DONE, 0);
SAME(PUCK_NOT_FOUND, 1);
SAME(PUCK_DAMAGED, 2);
SAME(PUCK_WRONG_FORMAT, 3);
SAME(PUCK_CHANGED, 4);
SAME(PUCK_CYCLIC, 5);
SAME(PUCK_NOT_LINKABLE, 6);
SAME(PUCK_NO_COMMAND, 7);
SAME(PUCK_NOT_LOADED, 8);
SAME(PUCK_IN_USE, 9);
SAME(PUCK_UNLOADED, 0);
SAME(sizeof(puck_decimal), 808);
AT(puck_decimal, exponent, 4);
AT(puck_decimal, digits, 8);
SAME(sizeof(puck_moment), 28);
AT(puck_moment, month, 4);
AT(puck_moment, day, 8);
AT(puck_moment, hour, 12);
AT(puck_moment, minute, 16);
AT(puck_moment, second, 20);
AT(puck_moment, bias, 24);
SAME(sizeof(puck_folder_entry), 1048);
AT(puck_folder_entry, modified, 8);
AT(puck_folder_entry, is_folder, 16);
AT(puck_folder_entry, is_writable, 20);
AT(puck_folder_entry, name, 24);
AT(puck_instance, interface, 0);
AT(puck_instance, next, 8);
AT(puck_instance, state, 16);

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
