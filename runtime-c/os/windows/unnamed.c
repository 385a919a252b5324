#include "unnamed.h"

#include <stdio.h>
#include <stdlib.h>
#include <wchar.h>

#include "core/platform.h"

#define COPY_CHUNK 16384
#define SPARE_ROOM 40

/* FileRenameInfoEx of Windows 10, and its flags to replace a file even if that is open. */
#define RENAME_EXTENDED ((FILE_INFO_BY_HANDLE_CLASS)22)
#define REPLACING 1
#define AS_POSIX 2

/* Makes a path that of a file in the same folder, whose name this process has not used before. */
static int32_t make_spare(wchar_t *path) {
  static unsigned serial;
  wchar_t *slash = wcsrchr(path, L'\\');
  if (slash == NULL || slash - path >= PUCK_PATH_ROOM - SPARE_ROOM) {
    return -ERROR_FILENAME_EXCED_RANGE;
  }
  (void)_snwprintf(slash + 1, SPARE_ROOM - 1, PUCK_SPARE_NAME L"%lx-%x", GetCurrentProcessId(),
                   serial++);
  return 0;
}

static int32_t doom(HANDLE file, bool doomed) {
  FILE_DISPOSITION_INFO fate = {doomed};
  return puck_checked(SetFileInformationByHandle(file, FileDispositionInfo, &fate, sizeof fate));
}

static int32_t set_name(HANDLE file, const wchar_t *full, DWORD flags) {
  struct {
    DWORD flags;
    HANDLE folder;
    DWORD size;
    wchar_t name[PUCK_PATH_ROOM];
  } change = {flags, NULL, (DWORD)(wcslen(full) * sizeof *full), {0}};
  wmemcpy(change.name, full, wcslen(full));
  return puck_checked(SetFileInformationByHandle(
      file, (flags & AS_POSIX) != 0 ? RENAME_EXTENDED : FileRenameInfo, &change, sizeof change));
}

static int32_t move_aside(HANDLE file) {
  wchar_t spare[PUCK_PATH_ROOM];
  int32_t error = puck_path_of(file, spare);
  while (error == 0 && (error = make_spare(spare)) == 0 &&
         (error = set_name(file, spare, 0)) == -ERROR_ALREADY_EXISTS) {
    error = 0;
  }
  return error;
}

static DWORD attributes_of(HANDLE file) {
  BY_HANDLE_FILE_INFORMATION facts = {0};
  (void)GetFileInformationByHandle(file, &facts);
  return facts.dwFileAttributes;
}

int32_t puck_remove(HANDLE file) {
  if ((attributes_of(file) & (FILE_ATTRIBUTE_DIRECTORY | FILE_ATTRIBUTE_READONLY)) == 0 &&
      doom(file, true) == 0 && doom(file, false) == 0) {
    (void)move_aside(file);
  }
  return doom(file, true);
}

/* The last resort, since the name is free for a moment. */
static int32_t replace_in_two_steps(HANDLE file, const wchar_t *full, int32_t error) {
  int32_t old = puck_open_full(full, DELETE | FILE_READ_ATTRIBUTES, OPEN_EXISTING,
                               FILE_FLAG_OPEN_REPARSE_POINT);
  if (old < 0) {
    return error;
  }
  DWORD attributes = attributes_of(puck_handle(old));
  if ((attributes & FILE_ATTRIBUTE_DIRECTORY) != 0) {
    error = -ERROR_DIRECTORY_NOT_SUPPORTED;
  } else if ((attributes & FILE_ATTRIBUTE_READONLY) == 0 && move_aside(puck_handle(old)) == 0) {
    error = set_name(file, full, 0);
    (void)(error == 0 ? doom(puck_handle(old), true) : set_name(puck_handle(old), full, 0));
  }
  (void)CloseHandle(puck_handle(old));
  return error;
}

int32_t puck_rename(HANDLE file, const wchar_t *full) {
  int32_t error = set_name(file, full, REPLACING);
  if (error != -ERROR_ACCESS_DENIED && error != -ERROR_SHARING_VIOLATION) {
    return error;
  }
  return set_name(file, full, REPLACING | AS_POSIX) == 0 ? 0
                                                         : replace_in_two_steps(file, full, error);
}

static bool is_device(const wchar_t *full) { return wcsncmp(full, L"\\\\.\\", 4) == 0; }

/* A link stays, and the file that it leads to is replaced. */
static int32_t follow(const char *path, wchar_t full[PUCK_PATH_ROOM]) {
  int32_t error = puck_full_path(path, full);
  DWORD attributes = error < 0 || is_device(full) ? 0 : GetFileAttributesW(full);
  if (attributes != INVALID_FILE_ATTRIBUTES && (attributes & FILE_ATTRIBUTE_REPARSE_POINT) != 0) {
    int32_t end = puck_open_full(full, 0, OPEN_EXISTING, 0);
    if (end >= 0) {
      error = puck_path_of(puck_handle(end), full);
      (void)CloseHandle(puck_handle(end));
    }
  }
  return error;
}

int32_t puck_create_for(const char *path) {
  wchar_t full[PUCK_PATH_ROOM];
  int32_t result = *path == '\0' ? 0 : follow(path, full);
  if (result == 0 && (*path == '\0' || is_device(full))) {
    result = puck_checked(GetTempPathW(PUCK_PATH_ROOM, full) != 0);
  }
  while (result == 0 && (result = make_spare(full)) == 0) {
    result = puck_open_full(full, GENERIC_READ | GENERIC_WRITE | DELETE, CREATE_NEW, 0);
    result = result == -ERROR_FILE_EXISTS ? 0 : result;
  }
  if (result > 0) {
    (void)doom(puck_handle(result), true);
  }
  return result;
}

int32_t puck_copy(HANDLE source, HANDLE target) {
  char bytes[COPY_CHUNK];
  int32_t count = 0;
  while (count == 0 && (count = puck_read(source, bytes, sizeof bytes)) > 0) {
    count = puck_write(target, bytes, (size_t)count);
  }
  return count;
}

static int32_t send_to(HANDLE file, const wchar_t *device) {
  int32_t target = puck_open_full(device, GENERIC_WRITE, OPEN_EXISTING, 0);
  if (target < 0) {
    return target;
  }
  puck_output_flush();
  (void)SetFilePointer(file, 0, NULL, FILE_BEGIN);
  int32_t error = puck_copy(file, puck_handle(target));
  (void)CloseHandle(puck_handle(target));
  return error;
}

/* As far as this process may, a private file stays private. */
static void inherit(HANDLE file, const wchar_t *old) {
  wchar_t own[PUCK_PATH_ROOM];
  DWORD size = 0;
  (void)GetFileSecurityW(old, DACL_SECURITY_INFORMATION, NULL, 0, &size);
  void *rights = size == 0 ? NULL : malloc(size);
  if (rights != NULL && GetFileSecurityW(old, DACL_SECURITY_INFORMATION, rights, size, &size) &&
      puck_path_of(file, own) == 0) {
    (void)SetFileSecurityW(own, DACL_SECURITY_INFORMATION, rights);
  }
  free(rights);
}

int32_t puck_give_name(HANDLE file, const char *path) {
  wchar_t full[PUCK_PATH_ROOM];
  int32_t error = follow(path, full);
  if (error < 0 || is_device(full)) {
    return error < 0 ? error : send_to(file, full);
  }
  DWORD old = GetFileAttributesW(full);
  bool exists = old != INVALID_FILE_ATTRIBUTES;
  if (exists && (old & (FILE_ATTRIBUTE_DIRECTORY | FILE_ATTRIBUTE_READONLY)) != 0) {
    return (old & FILE_ATTRIBUTE_DIRECTORY) != 0 ? -ERROR_DIRECTORY_NOT_SUPPORTED
                                                 : -ERROR_ACCESS_DENIED;
  }
  /* The old contents go only once the new ones would survive a power cut. */
  error = exists ? puck_checked(FlushFileBuffers(file)) : 0;
  error = error < 0 ? error : doom(file, false);
  if (error < 0) {
    return error;
  }
  if (exists) {
    inherit(file, full);
  }
  error = puck_rename(file, full);
  if (error < 0) {
    (void)doom(file, true);
  }
  return error;
}
