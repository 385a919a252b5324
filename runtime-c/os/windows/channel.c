#include <stdlib.h>
#include <string.h>

#include "channel_kind.h"
#include "core/standard.h"
#include "os/hosted/clock.h"
#include "os/hosted/settle.h"
#include "unnamed.h"

/* The system numbers its handles in steps of this. */
#define STEP 4

static const puck_channel_kind **kinds;
static size_t capacity;
static int32_t (*settle_channels)(void);

static int32_t read_file(int32_t handle, char *bytes, int32_t count) {
  return puck_read(puck_handle(handle), bytes, count);
}

static int32_t write_file(int32_t handle, const char *bytes, int32_t count) {
  int32_t error = puck_write(puck_handle(handle), bytes, (size_t)count);
  return error < 0 ? error : count;
}

static int32_t wait_for_files(puck_watch *watches, int32_t count, int32_t patience) {
  (void)patience;
  int32_t ready = 0;
  for (int32_t i = 0; i < count; i++) {
    watches[i].is_ready = watches[i].handle >= 0;
    ready += watches[i].is_ready;
  }
  return ready;
}

static int32_t close_file(int32_t handle) { return puck_checked(CloseHandle(puck_handle(handle))); }

static const puck_channel_kind *kind_of(int32_t handle) {
  static const puck_channel_kind file = {read_file, write_file, wait_for_files, close_file};
  size_t index = (size_t)handle / STEP;
  return index < capacity && kinds[index] != NULL ? kinds[index] : &file;
}

int32_t puck_channel_enter(int32_t handle, const puck_channel_kind *kind) {
  size_t index = (size_t)handle / STEP;
  if (index >= capacity) {
    const puck_channel_kind **grown =
        (const puck_channel_kind **)realloc((void *)kinds, 2 * (index + 1) * sizeof(void *));
    if (grown == NULL) {
      (void)kind->close(handle);
      return -ERROR_NOT_ENOUGH_MEMORY;
    }
    for (kinds = grown; capacity < 2 * (index + 1); capacity++) {
      kinds[capacity] = NULL;
    }
  }
  kinds[index] = kind;
  return handle;
}

int32_t puck_channel_open(const char *path, int32_t mode) {
  if (mode == PUCK_OPEN_READ) {
    return puck_open(path, GENERIC_READ, OPEN_EXISTING, 0);
  }
  return mode == PUCK_OPEN_CREATE ? puck_open(path, GENERIC_WRITE, CREATE_ALWAYS, 0)
                                  : puck_open(path, FILE_APPEND_DATA | SYNCHRONIZE, OPEN_ALWAYS, 0);
}

int32_t puck_channel_create(const char *path) { return puck_create_for(path); }

int32_t puck_channel_publish(int32_t handle, const char *path) {
  return puck_give_name(puck_handle(handle), path);
}

int32_t puck_channel_close(int32_t handle) {
  const puck_channel_kind *kind = kind_of(handle);
  if ((size_t)handle / STEP < capacity) {
    kinds[handle / STEP] = NULL;
  }
  return kind->close(handle);
}

/* NULL unless all that can become ready are of one kind. */
static const puck_channel_kind *common_kind(const puck_watch *watches, int32_t count) {
  const puck_channel_kind *common = NULL;
  for (int32_t i = 0; i < count; i++) {
    if (watches[i].handle >= 0 && common != NULL && kind_of(watches[i].handle) != common) {
      return NULL;
    }
    common = watches[i].handle >= 0 ? kind_of(watches[i].handle) : common;
  }
  return common;
}

static int32_t wait_for_each(puck_watch *watches, int32_t count, int32_t patience) {
  int32_t ready = 0;
  for (int32_t i = 0; i < count; i++) {
    watches[i].is_ready =
        watches[i].handle >= 0 && kind_of(watches[i].handle)->wait(&watches[i], 1, 0) != 0;
    ready += watches[i].is_ready;
  }
  if (ready == 0 && patience != 0) {
    Sleep(1);
  }
  return ready;
}

int32_t puck_channel_wait(puck_watch *watches, int32_t count, int32_t patience) {
  const puck_channel_kind *common = common_kind(watches, count);
  int64_t deadline = puck_clock_elapsed() + patience;
  if (patience != 0) {
    (void)puck_standard_flush();
  }
  for (;;) {
    int32_t ready = (common != NULL ? common->wait : wait_for_each)(watches, count, patience);
    if (ready != 0 || patience == 0) {
      return ready;
    }
    if (patience > 0) {
      int64_t left = deadline - puck_clock_elapsed();
      patience = left > 0 ? (int32_t)left : 0;
    }
  }
}

int32_t puck_channel_await(int32_t handle, int32_t to_write, int32_t patience) {
  int32_t ready = puck_channel_wait(&(puck_watch){handle, to_write, 0}, 1, patience);
  return ready == 0 ? -ERROR_TIMEOUT : ready;
}

int32_t puck_channel_read(int32_t handle, char *bytes, int32_t start, int32_t count,
                          int32_t patience) {
  for (;;) {
    int32_t result = kind_of(handle)->read(handle, bytes + start, count);
    if (result != PUCK_NOT_READY) {
      return result;
    }
    result = puck_channel_await(handle, 0, patience);
    if (result < 0) {
      return result;
    }
  }
}

int32_t puck_channel_write(int32_t handle, const char *bytes, int32_t start, int32_t count,
                           int32_t patience) {
  for (;;) {
    int32_t result = kind_of(handle)->write(handle, bytes + start, count);
    if (result != PUCK_NOT_READY) {
      return result;
    }
    result = puck_channel_await(handle, 1, patience);
    if (result < 0) {
      return result;
    }
  }
}

int32_t puck_channel_seek(int32_t handle, int64_t position) {
  return puck_checked(SetFilePointerEx(puck_handle(handle), (LARGE_INTEGER){.QuadPart = position},
                                       NULL, FILE_BEGIN));
}

static bool settle_all(void) { return settle_channels() >= 0; }

void puck_channels_at_exit(int32_t (*settle)(void)) {
  static puck_settler settler = {.settle = settle_all};
  if (settle_channels == NULL) {
    settle_channels = settle;
    puck_settle_at_exit(&settler);
  }
}
