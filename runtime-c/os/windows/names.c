/* UTF-8 in the runtime, UTF-16 in Windows. */
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "core/unicode.h"
#include "system.h"

/* Each unit takes at most three bytes. */
#define UNIT_BYTES 3

/* A folder's path must leave room for a short name in it. */
#define LONGEST_PLAIN (MAX_PATH - 13)

wchar_t *puck_to_wide(const char *text) {
  int32_t room = (int32_t)strlen(text) + 1;
  wchar_t *wide = malloc((size_t)room * sizeof *wide);
  if (wide != NULL) {
    (void)puck_from_name((const uint8_t *)text, room, wide, room);
  }
  return wide;
}

int32_t puck_from_wide_into(const wchar_t *text, char *target, int32_t room) {
  return puck_to_name(text, INT32_MAX, (uint8_t *)target, room);
}

char *puck_from_wide(const wchar_t *text) {
  size_t room = (wcslen(text) * UNIT_BYTES) + 1;
  char *narrow = malloc(room);
  if (narrow != NULL) {
    (void)puck_from_wide_into(text, narrow, (int32_t)room);
  }
  return narrow;
}

static void prefix(wchar_t *path, size_t dropped, const wchar_t *start) {
  size_t length = wcslen(start);
  wmemmove(path + length, path + dropped, wcslen(path + dropped) + 1);
  wmemcpy(path, start, length);
}

int32_t puck_full_path(const char *path, wchar_t full[PUCK_PATH_ROOM]) {
  const DWORD room = PUCK_PATH_ROOM - sizeof "\\\\?\\UNC";
  if (*path == '\0') {
    return -ERROR_FILE_NOT_FOUND;
  }
  wchar_t *wide = puck_to_wide(path);
  if (wide == NULL) {
    return -ERROR_NOT_ENOUGH_MEMORY;
  }
  DWORD length = GetFullPathNameW(wide, room, full, NULL);
  int32_t error = length == 0 ? puck_last_error() : 0;
  free(wide);
  if (error < 0 || length >= room) {
    return error < 0 ? error : -ERROR_FILENAME_EXCED_RANGE;
  }
  if (length > LONGEST_PLAIN && full[1] == L':') {
    prefix(full, 0, L"\\\\?\\");
  } else if (length > LONGEST_PLAIN && full[2] != L'?' && full[2] != L'.') {
    prefix(full, 1, L"\\\\?\\UNC");
  }
  return 0;
}

int32_t puck_path_of(HANDLE file, wchar_t full[PUCK_PATH_ROOM]) {
  DWORD length = GetFinalPathNameByHandleW(file, full, PUCK_PATH_ROOM, 0);
  return length >= PUCK_PATH_ROOM ? -ERROR_FILENAME_EXCED_RANGE : puck_checked(length != 0);
}

int32_t puck_open_full(const wchar_t *full, DWORD access, DWORD disposition, DWORD flags) {
  bool has_data = (access & (GENERIC_READ | GENERIC_WRITE | FILE_APPEND_DATA)) != 0;
  int32_t handle =
      puck_number(CreateFileW(full, access, PUCK_SHARE_ALL, NULL, disposition,
                              has_data ? flags : flags | FILE_FLAG_BACKUP_SEMANTICS, NULL));
  if (handle == -ERROR_ACCESS_DENIED && has_data) {
    DWORD attributes = GetFileAttributesW(full);
    if (attributes != INVALID_FILE_ATTRIBUTES && (attributes & FILE_ATTRIBUTE_DIRECTORY) != 0) {
      return -ERROR_DIRECTORY_NOT_SUPPORTED;
    }
  }
  return handle;
}

int32_t puck_open(const char *path, DWORD access, DWORD disposition, DWORD flags) {
  wchar_t full[PUCK_PATH_ROOM];
  int32_t error = puck_full_path(path, full);
  return error < 0 ? error : puck_open_full(full, access, disposition, flags);
}
