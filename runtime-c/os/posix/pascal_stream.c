#define _DEFAULT_SOURCE
#include "pascal/stream.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/platform.h"
#include "descriptor.h"
#include "handles.h"
#include "os/hosted/settle.h"
#include "os/hosted/start.h"

struct puck_stream {
  FILE *handle;
  puck_stream *next;
  bool writing;
  int failure; /* the errno of a flush that nobody has been told of */
  char name[];
};

static puck_stream *open_streams;

const char *puck_stream_next_name(void) {
  static int taken;
  return taken + 1 < puck_argc ? puck_argv[++taken] : NULL;
}

static bool finish(const puck_stream *stream) {
  bool closed = fclose(stream->handle) == 0;
  if (stream->failure != 0) {
    errno = stream->failure;
  }
  return closed && stream->failure == 0;
}

static void flush_all(void) {
  for (puck_stream *stream = open_streams; stream != NULL; stream = stream->next) {
    if (stream->writing && !puck_stream_flush(stream)) {
      stream->failure = errno;
    }
  }
}

static bool is_folder(int descriptor) {
  struct stat status;
  return fstat(descriptor, &status) == 0 && S_ISDIR(status.st_mode);
}

static bool close_all(void) {
  bool lost = false;
  for (puck_stream *stream = open_streams; stream != NULL; stream = stream->next) {
    if (!finish(stream)) {
      (void)fprintf(stderr, "%s: cannot write %s: %s\n", puck_argv[0], stream->name,
                    strerror(errno));
      lost = true;
    }
  }
  return !lost;
}

static FILE *open_file(const char *name, bool writing) {
  int descriptor = puck_open(name, writing ? O_WRONLY | O_CREAT | O_TRUNC : O_RDONLY, DEFFILEMODE);
  if (descriptor >= 0 && is_folder(descriptor)) {
    (void)close(descriptor);
    errno = EISDIR;
    return NULL;
  }
  FILE *handle = descriptor < 0 ? NULL : fdopen(descriptor, writing ? "wb" : "rb");
  if (handle == NULL && descriptor >= 0) {
    (void)close(descriptor);
  }
  return handle;
}

puck_stream *puck_stream_open(const char *name, bool writing) {
  static puck_settler settler = {.settle = close_all};
  puck_settle_at_exit(&settler);
  flush_all();
  size_t name_size = strlen(name) + 1;
  puck_stream *stream = malloc(sizeof *stream + name_size);
  FILE *handle = stream == NULL ? NULL : open_file(name, writing);
  if (handle == NULL) {
    free(stream);
    return NULL;
  }
  *stream = (puck_stream){handle, open_streams, writing, 0};
  memcpy(stream->name, name, name_size);
  open_streams = stream;
  return stream;
}

/* Not fread, which would wait for more than a line. A prompt must show before the wait. */
ptrdiff_t puck_stream_read(puck_stream *stream, void *bytes, size_t room) {
  puck_output_flush();
  return puck_descriptor_read(stream == NULL ? STDIN_FILENO : fileno(stream->handle), bytes, room);
}

bool puck_stream_write(puck_stream *stream, const void *bytes, size_t count) {
  return fwrite_unlocked(bytes, 1, count, stream->handle) == count;
}

bool puck_stream_flush(puck_stream *stream) { return fflush(stream->handle) == 0; }

bool puck_stream_close(puck_stream *stream) {
  puck_stream **link = &open_streams;
  while (*link != stream) {
    link = &(*link)->next;
  }
  *link = stream->next;
  bool written = finish(stream);
  free(stream);
  return written;
}

const char *puck_stream_error(void) { return strerror(errno); }
