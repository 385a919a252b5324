#include "os/hosted/folder.h"

#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "os/hosted/entry.h"
#include "system.h"
#include "unnamed.h"

typedef struct {
  HANDLE search;
  bool is_fresh; /* whether `found` has yet to be given out */
  WIN32_FIND_DATAW found;
} folder_listing;

static bool is_folder(const wchar_t *full) {
  DWORD attributes = GetFileAttributesW(full);
  return attributes != INVALID_FILE_ATTRIBUTES && (attributes & FILE_ATTRIBUTE_DIRECTORY) != 0;
}

static int32_t open_to_change(const char *path) {
  return puck_open(path, DELETE | FILE_READ_ATTRIBUTES, OPEN_EXISTING,
                   FILE_FLAG_OPEN_REPARSE_POINT);
}

static int32_t closing(int32_t handle, int32_t result) {
  (void)CloseHandle(puck_handle(handle));
  return result;
}

int32_t puck_entry_remove(const char *path) {
  wchar_t full[PUCK_PATH_ROOM];
  int32_t handle = puck_full_path(path, full);
  if (handle == 0 && is_folder(full)) {
    return puck_checked(RemoveDirectoryW(full));
  }
  handle = open_to_change(path);
  return handle < 0 ? handle : closing(handle, puck_remove(puck_handle(handle)));
}

int32_t puck_folder_delete(const char *path) {
  wchar_t full[PUCK_PATH_ROOM];
  return puck_full_path(path, full) == 0 && is_folder(full) ? -ERROR_DIRECTORY_NOT_SUPPORTED
                                                            : puck_entry_remove(path);
}

int32_t puck_folder_rename(const char *from, const char *to) {
  wchar_t full[PUCK_PATH_ROOM];
  int32_t handle = puck_full_path(to, full);
  handle = handle < 0 ? handle : open_to_change(from);
  return handle < 0 ? handle : closing(handle, puck_rename(puck_handle(handle), full));
}

static int32_t make(wchar_t *full) {
  if (CreateDirectoryW(full, NULL)) {
    return 0;
  }
  int32_t error = puck_last_error();
  wchar_t *slash = wcsrchr(full, L'\\');
  if (error != -ERROR_PATH_NOT_FOUND || slash == NULL) {
    return is_folder(full) ? 0 : error == -ERROR_ALREADY_EXISTS ? -ERROR_DIRECTORY : error;
  }
  *slash = L'\0';
  error = make(full);
  *slash = L'\\';
  return error < 0 || slash[1] == L'\0' ? error : puck_checked(CreateDirectoryW(full, NULL));
}

int32_t puck_folder_make(const char *path) {
  wchar_t full[PUCK_PATH_ROOM];
  int32_t error = puck_full_path(*path == '\0' ? "." : path, full);
  return error < 0 ? error : make(full);
}

static bool is_link(HANDLE file) {
  FILE_ATTRIBUTE_TAG_INFO tag;
  return GetFileInformationByHandleEx(file, FileAttributeTagInfo, &tag, sizeof tag) &&
         (tag.FileAttributes & FILE_ATTRIBUTE_REPARSE_POINT) != 0 &&
         IsReparseTagNameSurrogate(tag.ReparseTag);
}

int32_t puck_entry_describe(const char *path, int32_t follows_link, puck_entry *entry) {
  int32_t handle = puck_open(path, FILE_READ_ATTRIBUTES, OPEN_EXISTING,
                             follows_link ? 0 : FILE_FLAG_OPEN_REPARSE_POINT);
  if (handle < 0) {
    return handle;
  }
  HANDLE file = puck_handle(handle);
  BY_HANDLE_FILE_INFORMATION facts;
  *entry = (puck_entry){.kind = PUCK_ENTRY_OTHER};
  if (GetFileType(file) == FILE_TYPE_DISK && GetFileInformationByHandle(file, &facts)) {
    bool folder = (facts.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY) != 0;
    *entry = (puck_entry){
        .size = (int64_t)facts.nFileSizeHigh << 32 | facts.nFileSizeLow,
        .modified = puck_milliseconds(facts.ftLastWriteTime),
        .device = facts.dwVolumeSerialNumber,
        .serial = (int64_t)((uint64_t)facts.nFileIndexHigh << 32 | facts.nFileIndexLow),
        .kind = is_link(file) ? PUCK_ENTRY_LINK
                : folder      ? PUCK_ENTRY_FOLDER
                              : PUCK_ENTRY_FILE};
  }
  return closing(handle, 0);
}

int32_t puck_folder_same(const char *a, const char *b) {
  puck_entry first = {0};
  puck_entry second = {0};
  return puck_entry_describe(a, 1, &first) == 0 && puck_entry_describe(b, 1, &second) == 0 &&
         first.device == second.device && first.serial == second.serial && first.serial != 0;
}

int32_t puck_folder_list(const char *path, void **listing) {
  wchar_t pattern[PUCK_PATH_ROOM + 2];
  *listing = NULL;
  int32_t error = puck_full_path(path, pattern);
  if (error < 0 || !is_folder(pattern)) {
    return error < 0                                                ? error
           : GetFileAttributesW(pattern) == INVALID_FILE_ATTRIBUTES ? puck_last_error()
                                                                    : -ERROR_DIRECTORY;
  }
  size_t length = wcslen(pattern);
  wmemcpy(pattern + length - (pattern[length - 1] == L'\\'), L"\\*", 3);
  folder_listing *own = malloc(sizeof *own);
  if (own == NULL) {
    return -ERROR_NOT_ENOUGH_MEMORY;
  }
  own->search = FindFirstFileW(pattern, &own->found);
  own->is_fresh = (intptr_t)own->search > 0;
  /* The root of an empty drive does not even have ".". */
  if (!own->is_fresh && GetLastError() != ERROR_FILE_NOT_FOUND) {
    error = puck_last_error();
    free(own);
    return error;
  }
  *listing = own;
  return 0;
}

static bool is_listed(const wchar_t *name) {
  return wcscmp(name, L".") != 0 && wcscmp(name, L"..") != 0 &&
         wcsncmp(name, PUCK_SPARE_NAME, wcslen(PUCK_SPARE_NAME)) != 0;
}

int32_t puck_entry_next(void *listing, char *name, int32_t room) {
  folder_listing *own = listing;
  while (own->is_fresh || FindNextFileW(own->search, &own->found)) {
    own->is_fresh = false;
    if (is_listed(own->found.cFileName)) {
      (void)puck_from_wide_into(own->found.cFileName, name, room);
      return 1;
    }
  }
  int32_t error = puck_last_error();
  (void)FindClose(own->search);
  free(own);
  return error >= 0 || error == -ERROR_NO_MORE_FILES || error == -ERROR_INVALID_HANDLE ? 0 : error;
}

int32_t puck_folder_next(void *listing, puck_folder_entry *entry) {
  if (puck_entry_next(listing, entry->name, sizeof entry->name) <= 0) {
    return 0;
  }
  const WIN32_FIND_DATAW *found = &((const folder_listing *)listing)->found;
  entry->length = (int64_t)found->nFileSizeHigh << 32 | found->nFileSizeLow;
  entry->modified = puck_milliseconds(found->ftLastWriteTime);
  entry->is_folder = (found->dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY) != 0;
  entry->is_writable = entry->is_folder || (found->dwFileAttributes & FILE_ATTRIBUTE_READONLY) == 0;
  return 1;
}

static int32_t deliver(const wchar_t *full, char *path, int32_t room) {
  bool is_marked = wcsncmp(full, L"\\\\?\\", 4) == 0 && full[5] == L':';
  return puck_from_wide_into(is_marked ? full + 4 : full, path, room) < room
             ? 0
             : -ERROR_FILENAME_EXCED_RANGE;
}

/* This is where the link leads in the end, not its own text. */
int32_t puck_entry_link_target(const char *path, char *target, int32_t room) {
  wchar_t full[PUCK_PATH_ROOM];
  int32_t handle = puck_open(path, 0, OPEN_EXISTING, 0);
  int32_t error = handle < 0 ? handle : closing(handle, puck_path_of(puck_handle(handle), full));
  return error < 0 ? error : deliver(full, target, room);
}

int32_t puck_entry_current_folder(char *path, int32_t room) {
  wchar_t full[PUCK_PATH_ROOM];
  int32_t error = puck_full_path(".", full);
  return error < 0 ? error : deliver(full, path, room);
}
