#include <stdlib.h>
#include <string.h>

#include "core/platform.h"
#include "core/trap.h"
#include "os/hosted/settle.h"
#include "os/hosted/start.h"
#include "pascal/stream.h"
#include "system.h"

#define BUFFER_ROOM 16384

struct puck_stream {
  HANDLE file;
  puck_stream *next;
  size_t length;
  char buffer[BUFFER_ROOM];
  char name[];
};

static puck_stream *open_streams;
static int32_t latest_error;

static bool succeeds(int32_t result) {
  latest_error = result < 0 ? result : latest_error;
  return result >= 0;
}

bool puck_stream_flush(puck_stream *stream) {
  size_t length = stream->length;
  stream->length = 0;
  return succeeds(puck_write(stream->file, stream->buffer, length));
}

const char *puck_stream_next_name(void) {
  static int taken;
  return taken + 1 < puck_argc ? puck_argv[++taken] : NULL;
}

static bool flush_all(void) {
  bool lost = false;
  for (puck_stream *stream = open_streams; stream != NULL; stream = stream->next) {
    if (!puck_stream_flush(stream)) {
      puck_report("%s: cannot write %s: %s\n", puck_argv[0], stream->name, puck_stream_error());
      lost = true;
    }
  }
  return !lost;
}

puck_stream *puck_stream_open(const char *name, bool writing) {
  static puck_settler settler = {.settle = flush_all};
  puck_settle_at_exit(&settler);
  if (!flush_all()) {
    puck_exit_after_loss();
  }
  size_t name_size = strlen(name) + 1;
  puck_stream *stream = malloc(sizeof *stream + name_size);
  int32_t handle = stream == NULL ? -ERROR_NOT_ENOUGH_MEMORY
                   : writing      ? puck_open(name, GENERIC_WRITE, CREATE_ALWAYS, 0)
                                  : puck_open(name, GENERIC_READ, OPEN_EXISTING, 0);
  if (!succeeds(handle)) {
    free(stream);
    return NULL;
  }
  *stream = (puck_stream){.file = puck_handle(handle), .next = open_streams};
  memcpy(stream->name, name, name_size);
  open_streams = stream;
  return stream;
}

/* A prompt must show before the wait. */
ptrdiff_t puck_stream_read(puck_stream *stream, void *bytes, size_t room) {
  puck_output_flush();
  int32_t count = puck_read(stream == NULL ? GetStdHandle(STD_INPUT_HANDLE) : stream->file, bytes,
                            room < INT32_MAX ? (int32_t)room : INT32_MAX);
  return succeeds(count) ? count : -1;
}

bool puck_stream_write(puck_stream *stream, const void *bytes, size_t count) {
  if (count > BUFFER_ROOM - stream->length && !puck_stream_flush(stream)) {
    return false;
  }
  if (count > BUFFER_ROOM) {
    return succeeds(puck_write(stream->file, bytes, count));
  }
  memcpy(stream->buffer + stream->length, bytes, count);
  stream->length += count;
  return true;
}

bool puck_stream_close(puck_stream *stream) {
  puck_stream **link = &open_streams;
  while (*link != stream) {
    link = &(*link)->next;
  }
  *link = stream->next;
  bool written = puck_stream_flush(stream);
  (void)CloseHandle(stream->file);
  free(stream);
  return written;
}

const char *puck_stream_error(void) { return puck_error_text(latest_error); }
