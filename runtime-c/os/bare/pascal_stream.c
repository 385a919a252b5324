/* With no file system, the only stream is standard input. */
#include "pascal/stream.h"

#include "core/process.h"

const char *puck_stream_next_name(void) { return NULL; }

puck_stream *puck_stream_open(const char *name, bool writing) {
  (void)name;
  (void)writing;
  return NULL;
}

ptrdiff_t puck_stream_read(puck_stream *stream, void *bytes, size_t room) {
  return stream == NULL ? puck_input_read(bytes, 0, (int32_t)room) : -1;
}

bool puck_stream_write(puck_stream *stream, const void *bytes, size_t count) {
  (void)stream;
  (void)bytes;
  (void)count;
  return false;
}

bool puck_stream_flush(puck_stream *stream) {
  (void)stream;
  return false;
}

bool puck_stream_close(puck_stream *stream) {
  (void)stream;
  return false;
}

const char *puck_stream_error(void) { return "there is no file system"; }
