#include "os/hosted/disk.h"

#include <stdlib.h>
#include <string.h>

#include "os/hosted/owners.h"
#include "os/hosted/settle.h"
#include "system.h"
#include "unnamed.h"

/* The system numbers its handles in steps of this. */
#define STEP 4

typedef struct {
  void *owner;
  bool writable;
  DWORD volume;
  uint64_t serial;
} open_file;

static open_file *files;
static size_t capacity;
static int32_t (*settle_owner)(void *owner);

static open_file *file_of(int32_t handle) {
  return handle >= 0 && (size_t)handle / STEP < capacity ? &files[handle / STEP] : NULL;
}

static int32_t enter(int32_t handle, bool writable) {
  if (handle < 0) {
    return handle;
  }
  size_t index = (size_t)handle / STEP;
  if (index >= capacity) {
    open_file *grown = realloc(files, 2 * (index + 1) * sizeof *grown);
    if (grown == NULL) {
      (void)CloseHandle(puck_handle(handle));
      return -ERROR_NOT_ENOUGH_MEMORY;
    }
    memset(grown + capacity, 0, ((2 * (index + 1)) - capacity) * sizeof *grown);
    files = grown;
    capacity = 2 * (index + 1);
  }
  BY_HANDLE_FILE_INFORMATION facts = {0};
  (void)GetFileInformationByHandle(puck_handle(handle), &facts);
  files[index] = (open_file){NULL, writable, facts.dwVolumeSerialNumber,
                             (uint64_t)facts.nFileIndexHigh << 32 | facts.nFileIndexLow};
  return handle;
}

/* A pipe has no positions, so all that comes through it is kept in a temporary file. */
static int32_t drain(HANDLE source) {
  int32_t copy = GetFileType(source) == FILE_TYPE_PIPE ? puck_create_for("") : -ERROR_NOT_SUPPORTED;
  int32_t error = copy < 0 ? copy : puck_copy(source, puck_handle(copy));
  (void)CloseHandle(source);
  if (error < 0 && copy >= 0) {
    (void)CloseHandle(puck_handle(copy));
  }
  return error < 0 ? error : copy;
}

int32_t puck_disk_open(const char *path) {
  int32_t handle = puck_open(path, GENERIC_READ | GENERIC_WRITE, OPEN_EXISTING, 0);
  bool writable = handle >= 0;
  handle = writable ? handle : puck_open(path, GENERIC_READ, OPEN_EXISTING, 0);
  if (handle >= 0 && GetFileType(puck_handle(handle)) != FILE_TYPE_DISK) {
    return enter(drain(puck_handle(handle)), true);
  }
  return enter(handle, writable);
}

int32_t puck_disk_create(const char *path) { return enter(puck_create_for(path), true); }

int32_t puck_disk_publish(int32_t handle, const char *path) {
  return puck_give_name(puck_handle(handle), path);
}

int32_t puck_disk_writable(int32_t handle) {
  const open_file *file = file_of(handle);
  return file != NULL && file->writable ? 0 : -ERROR_ACCESS_DENIED;
}

static OVERLAPPED at(int64_t position) {
  return (OVERLAPPED){.Offset = (DWORD)position, .OffsetHigh = (DWORD)(position >> 32)};
}

int32_t puck_disk_read(int32_t handle, int64_t position, char *bytes, int32_t count) {
  OVERLAPPED place = at(position);
  DWORD done = 0;
  return ReadFile(puck_handle(handle), bytes, (DWORD)count, &done, &place) ||
                 GetLastError() == ERROR_HANDLE_EOF
             ? (int32_t)done
             : puck_last_error();
}

int32_t puck_disk_write(int32_t handle, int64_t position, const char *bytes, int32_t count) {
  for (int32_t done = 0; done < count;) {
    OVERLAPPED place = at(position + done);
    DWORD step = 0;
    if (!WriteFile(puck_handle(handle), bytes + done, (DWORD)(count - done), &step, &place)) {
      return puck_last_error();
    }
    done += (int32_t)step;
  }
  return 0;
}

int32_t puck_disk_clear(int32_t handle) {
  (void)SetFilePointer(puck_handle(handle), 0, NULL, FILE_BEGIN);
  return puck_checked(SetEndOfFile(puck_handle(handle)));
}

int64_t puck_disk_length(int32_t handle) {
  LARGE_INTEGER size;
  return GetFileSizeEx(puck_handle(handle), &size) ? size.QuadPart : puck_last_error();
}

int32_t puck_disk_close(int32_t handle) {
  return puck_owner_set(handle, NULL) < 0 ? -ERROR_INVALID_HANDLE
                                          : puck_checked(CloseHandle(puck_handle(handle)));
}

int64_t puck_disk_modified(int32_t handle) {
  FILETIME time;
  return GetFileTime(puck_handle(handle), NULL, NULL, &time) ? puck_milliseconds(time) : 0;
}

int32_t puck_owner_set(int32_t handle, void *owner) {
  open_file *file = file_of(handle);
  if (file == NULL) {
    return -ERROR_INVALID_HANDLE;
  }
  file->owner = owner;
  return 0;
}

/* Some file systems give every file the number 0. */
void *puck_owner_find(int32_t handle) {
  const open_file *file = file_of(handle);
  for (size_t i = 0; file != NULL && file->serial != 0 && i < capacity; i++) {
    if (files[i].owner != NULL && files[i].serial == file->serial &&
        files[i].volume == file->volume) {
      return files[i].owner;
    }
  }
  return NULL;
}

static bool settle_all(void) {
  bool failed = false;
  for (size_t i = 0; i < capacity; i++) {
    failed |= files[i].owner != NULL && settle_owner(files[i].owner) < 0;
  }
  return !failed;
}

void puck_owners_flush(void) {
  if (settle_owner != NULL && !settle_all()) {
    puck_exit_after_loss();
  }
}

void puck_owners_at_exit(int32_t (*settle)(void *owner)) {
  static puck_settler settler = {.settle = settle_all};
  if (settle_owner == NULL) {
    settle_owner = settle;
    puck_settle_at_exit(&settler);
  }
}
