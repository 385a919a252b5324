/* What the files of this folder share. A negative result is an error number of Windows, negated. */
#ifndef PUCK_WINDOWS_SYSTEM_H
#define PUCK_WINDOWS_SYSTEM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

/* As on POSIX, an open file may be read, written, renamed and deleted by others. */
#define PUCK_SHARE_ALL (FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE)

#define PUCK_PATH_ROOM 4096

#ifndef ERROR_DIRECTORY_NOT_SUPPORTED
#define ERROR_DIRECTORY_NOT_SUPPORTED 336
#endif

/* The linker gives this name to the start of the program or DLL that the runtime is in. */
extern IMAGE_DOS_HEADER __ImageBase;

static inline const IMAGE_NT_HEADERS *puck_headers_of(const void *image) {
  return (const IMAGE_NT_HEADERS *)((const char *)image +
                                    ((const IMAGE_DOS_HEADER *)image)->e_lfanew);
}

static inline const IMAGE_SECTION_HEADER *puck_sections_of(const void *image) {
  const IMAGE_NT_HEADERS *headers = puck_headers_of(image);
  return (const IMAGE_SECTION_HEADER *)((const char *)&headers->OptionalHeader +
                                        headers->FileHeader.SizeOfOptionalHeader);
}

static inline int32_t puck_last_error(void) { return -(int32_t)GetLastError(); }

static inline int32_t puck_checked(BOOL done) { return done ? 0 : puck_last_error(); }

/* Windows promises that 32 bits hold a handle. */
static inline HANDLE puck_handle(int32_t number) {
  return (HANDLE)(intptr_t)number; /* NOLINT(performance-no-int-to-ptr) */
}

static inline int32_t puck_number(HANDLE handle) {
  return (intptr_t)handle <= 0 ? puck_last_error() : (int32_t)(intptr_t)handle;
}

/* These give memory that is to be freed, or NULL. */
wchar_t *puck_to_wide(const char *text);
char *puck_from_wide(const wchar_t *text);

/* Stores what fits, with a 0X, and returns the whole length. */
int32_t puck_from_wide_into(const wchar_t *text, char *target, int32_t room);

/* The absolute form of a path, in a spelling that may be longer than MAX_PATH. */
int32_t puck_full_path(const char *path, wchar_t full[PUCK_PATH_ROOM]);

/* The path of an open file, with all links followed. */
int32_t puck_path_of(HANDLE file, wchar_t full[PUCK_PATH_ROOM]);

/* These open a file or, for `access` without data, a folder too. They return a handle. */
int32_t puck_open(const char *path, DWORD access, DWORD disposition, DWORD flags);
int32_t puck_open_full(const wchar_t *full, DWORD access, DWORD disposition, DWORD flags);

/* Reads 1..room bytes, or 0 at the end. What is typed at a console comes as UTF-8. */
int32_t puck_read(HANDLE source, void *bytes, int32_t room);

/* Writing is whole or fails. */
int32_t puck_write(HANDLE target, const void *bytes, size_t count);

typedef struct {
  void *limit, *base;
} puck_stack;

/* The thread's own stack, for as long as its overflow is being reported on another. */
extern puck_stack puck_overflowed_stack;

/* Since 1970. */
int64_t puck_milliseconds(FILETIME time);

/* The system's words for an error. They are valid until the next call. */
const char *puck_error_text(int32_t error);

#endif
