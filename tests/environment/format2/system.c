/* The system's services that the library modules in a file of format 2 may call, besides those in
   format1/host.c. Add to it, but never change or remove a line. */
#include <stddef.h>

#include "core/attempt.h"
#include "core/failure.h"
#include "core/observer.h"
#include "core/paths.h"
#include "core/platform.h"
#include "core/real_kind.h"
#include "core/standard.h"
#include "core/testing.h"
#include "core/trap.h"
#include "core/unicode.h"
#include "loader/modules.h"
#include "os/hosted/channel.h"
#include "os/hosted/child.h"
#include "os/hosted/clock.h"
#include "os/hosted/entry.h"
#include "os/hosted/owners.h"
#include "os/hosted/socket.h"

#define SITE const char *file, int32_t line, int32_t column
#define SAME(actual, released) _Static_assert((actual) == (released), #actual)
#define AT(type, member, offset) SAME(offsetof(type, member), offset)

int32_t puck_attempt(void (*body)(void *data), void *data);
int32_t puck_attempt_report(char *text, int32_t room);
int32_t puck_attempts(void);
int32_t puck_channel_close(int32_t handle);
int32_t puck_channel_create(const char *path);
int32_t puck_channel_open(const char *path, int32_t mode);
int32_t puck_channel_publish(int32_t handle, const char *path);
int32_t puck_channel_read(int32_t handle, char *bytes, int32_t start, int32_t count,
                          int32_t patience);
int32_t puck_channel_seek(int32_t handle, int64_t position);
int32_t puck_channel_wait(puck_watch *watches, int32_t count, int32_t patience);
int32_t puck_channel_write(int32_t handle, const char *bytes, int32_t start, int32_t count,
                           int32_t patience);
void puck_channels_at_exit(int32_t (*settle)(void));
int32_t puck_child_kill(int32_t child);
int32_t puck_child_start(const char *words, int32_t argument_count, int32_t setting_count,
                         const char *folder, uint32_t piped, int32_t handles[3]);
int32_t puck_child_wait(int32_t child, int32_t patience);
int64_t puck_clock_nanoseconds(void);
int32_t puck_decimal_kind(double x);
int32_t puck_entry_current_folder(char *path, int32_t room);
int32_t puck_entry_describe(const char *path, int32_t follows_link, puck_entry *entry);
int32_t puck_entry_link_target(const char *path, char *target, int32_t room);
int32_t puck_entry_next(void *listing, char *name, int32_t room);
int32_t puck_entry_remove(const char *path);
int32_t puck_failure_describe(int32_t error, char *text, int32_t room);
int32_t puck_from_name(const uint8_t *source, int32_t source_room, uint16_t *target, int32_t room);
const char *puck_modules_blamed(int32_t which);
void puck_observe_traps(void (*function)(void));
void puck_owners_flush(void);
int32_t puck_path_drive_length(const char *path, int32_t length);
int32_t puck_path_is_separator(int32_t byte);
_Noreturn void puck_platform_exit(int32_t status);
int32_t puck_socket_accept(int32_t listener, int32_t patience);
int32_t puck_socket_address(int32_t handle, int32_t of_peer, char *host, int32_t room);
int32_t puck_socket_connect(const char *host, int32_t port, int32_t patience);
int32_t puck_socket_end_output(int32_t handle);
int32_t puck_socket_listen(const char *host, int32_t port);
int32_t puck_standard_flush(void);
int32_t puck_standard_read(char *bytes, int32_t start, int32_t room);
int32_t puck_standard_write(int32_t stream, const char *bytes, int32_t count);
void puck_test_booleans(int32_t actual, int32_t expected);
void puck_test_characters(int32_t actual, int32_t expected);
_Noreturn void puck_test_fail(const char *reason);
void puck_test_integers(int64_t actual, int64_t expected);
void puck_test_reals(double actual, double expected, double tolerance);
void puck_test_sets(uint32_t actual, uint32_t expected);
void puck_test_strings(const char *actual, const char *expected);
int32_t puck_to_name(const uint16_t *source, int32_t source_room, uint8_t *target, int32_t room);
_Noreturn void puck_trap(SITE, const char *format, ...);
int32_t puck_trap_count(void);
int32_t puck_trap_number(void);

SAME(PUCK_OPEN_READ, 0);
SAME(PUCK_OPEN_CREATE, 1);
SAME(PUCK_OPEN_APPEND, 2);
SAME(sizeof(puck_watch), 12);
AT(puck_watch, to_write, 4);
AT(puck_watch, is_ready, 8);
SAME(PUCK_ENTRY_FILE, 0);
SAME(PUCK_ENTRY_FOLDER, 1);
SAME(PUCK_ENTRY_LINK, 2);
SAME(PUCK_ENTRY_OTHER, 3);
SAME(sizeof(puck_entry), 40);
AT(puck_entry, modified, 8);
AT(puck_entry, device, 16);
AT(puck_entry, serial, 24);
AT(puck_entry, kind, 32);
