#include "file.h"

#include <string.h>

#include "core/heap.h"
#include "core/platform.h"
#include "core/trap.h"

#define READ_AHEAD (__STDC_HOSTED__ ? 16384 : 64)
#define FIRST_CAPACITY 64
#define NO_BYTE (-1)
#define UTF8_MARK_BITS 0xC0
#define UTF8_CONTINUATION 0x80

static uint8_t input_buffer, output_buffer;

static puck_pascal_file input = {.mode = PUCK_PASCAL_READING,
                                 .standard = true,
                                 .size = 1,
                                 .buffer = &input_buffer,
                                 .name = "input"};
static puck_pascal_file output = {.mode = PUCK_PASCAL_WRITING,
                                  .standard = true,
                                  .size = 1,
                                  .buffer = &output_buffer,
                                  .name = "output"};

puck_pascal_file *puck_pascal_input = &input;
puck_pascal_file *puck_pascal_output = &output;

const char *puck_pascal_title(const puck_pascal_file *f) {
  return f->name == NULL ? "an internal file" : f->name;
}

void puck_pascal_fail(PUCK_SITE, const char *action, const puck_pascal_file *f) {
  puck_trap(PUCK_AT_SITE, "cannot %s %s: %s", action, f->name, puck_stream_error());
}

static _Noreturn void wrong_mode(PUCK_SITE, const puck_pascal_file *f) {
  if (f == NULL || f->mode == PUCK_PASCAL_UNDEFINED) {
    puck_trap(PUCK_AT_SITE, "the file is undefined: it needs reset or rewrite first");
  }
  if (f->mode == PUCK_PASCAL_CLOSED) {
    puck_trap(PUCK_AT_SITE, "%s is not open: it needs reset or rewrite first",
              puck_pascal_title(f));
  }
  puck_trap(PUCK_AT_SITE, f->mode == PUCK_PASCAL_READING
                              ? "the file is being read, so it cannot be written"
                              : "the file is being written, so it cannot be read");
}

static puck_pascal_file *in_mode(PUCK_SITE, puck_pascal_file *f, enum puck_pascal_mode mode) {
  if (f == NULL || f->mode != mode) {
    wrong_mode(PUCK_AT_SITE, f);
  }
  return f;
}

puck_pascal_file *puck_pascal_file_of(PUCK_SITE, puck_pascal_file **variable, int32_t kind,
                                      int32_t size) {
  if (*variable == NULL) {
    puck_pascal_file *f = puck_allocate(PUCK_AT_SITE, sizeof *f, 0, 1);
    f->kind = (enum puck_pascal_kind)kind;
    f->size = (size_t)size;
    f->buffer = puck_allocate(PUCK_AT_SITE, f->size < sizeof(int32_t) ? sizeof(int32_t) : f->size,
                              0, kind == PUCK_PASCAL_TRACED);
    *variable = f;
  }
  return *variable;
}

static void reserve(PUCK_SITE, puck_pascal_file *f, uint64_t capacity) {
  uint8_t *bytes = puck_allocate(PUCK_AT_SITE, capacity, 0, f->kind == PUCK_PASCAL_TRACED);
  if (f->length > 0) {
    memcpy(bytes, f->bytes, f->length);
  }
  f->bytes = bytes;
  f->capacity = (size_t)capacity;
}

static void report_loss(puck_pascal_file *f) {
  puck_report(
      "%s:%d:%d: warning: this file of the heading is written but not saved, since the command "
      "line gives no name for it\n",
      f->heading, (int64_t)f->line, (int64_t)f->column);
  f->heading = NULL;
}

static void store(PUCK_SITE, puck_pascal_file *f, const void *bytes, size_t count) {
  if (f->stream == NULL) {
    if (f->heading != NULL) {
      report_loss(f);
    }
    if (count > f->capacity - f->length) {
      reserve(PUCK_AT_SITE, f, 2 * ((uint64_t)f->length + count) + FIRST_CAPACITY);
    }
    memcpy(f->bytes + f->length, bytes, count);
    f->length += count;
  } else if (!puck_stream_write(f->stream, bytes, count)) {
    puck_pascal_fail(PUCK_AT_SITE, "write", f);
  }
}

/* Null until a file is opened, so that a program that only writes to output has no heap.
   Volatile, or the compiler would call `store` directly. */
static void (*volatile append_to_file)(PUCK_SITE, puck_pascal_file *f, const void *bytes,
                                       size_t count);

void puck_pascal_end(PUCK_SITE, puck_pascal_file *f) {
  puck_stream *stream = f->stream;
  f->stream = NULL;
  f->mode = PUCK_PASCAL_CLOSED;
  if (stream != NULL && !puck_stream_close(stream)) {
    puck_pascal_fail(PUCK_AT_SITE, "write", f);
  }
}

bool puck_pascal_start(PUCK_SITE, puck_pascal_file *f, enum puck_pascal_mode mode) {
  append_to_file = store;
  puck_pascal_end(PUCK_AT_SITE, f);
  if (f->name != NULL) {
    f->stream = puck_stream_open(f->name, mode == PUCK_PASCAL_WRITING);
    if (f->stream == NULL) {
      return false;
    }
  }
  if (f->name != NULL || mode == PUCK_PASCAL_WRITING) {
    f->length = 0;
  }
  f->mode = mode;
  f->position = 0;
  f->fetched = f->within_line = f->after_return = f->started = false;
  f->at_line_end = false;
  f->lines = f->columns = 0;
  return true;
}

static void start(PUCK_SITE, puck_pascal_file *f, enum puck_pascal_mode mode) {
  if (f->standard) {
    in_mode(PUCK_AT_SITE, f, mode);
  } else if (!puck_pascal_start(PUCK_AT_SITE, f, mode)) {
    puck_pascal_fail(PUCK_AT_SITE, "open", f);
  }
}

void puck_pascal_bind(PUCK_SITE, puck_pascal_file **variable, int32_t kind, int32_t size) {
  puck_pascal_file *f = puck_pascal_file_of(PUCK_AT_SITE, variable, kind, size);
  f->name = puck_stream_next_name();
  f->unbound = f->name == NULL;
  /* A board has no command line, so there is nothing to put right. */
  if (f->unbound && __STDC_HOSTED__) {
    f->heading = file;
    f->line = line;
    f->column = column;
  }
}

void puck_pascal_reset(PUCK_SITE, puck_pascal_file **variable, int32_t kind, int32_t size) {
  puck_pascal_file *f = puck_pascal_file_of(PUCK_AT_SITE, variable, kind, size);
  if (f->mode == PUCK_PASCAL_UNDEFINED && f->name == NULL) {
    puck_trap(PUCK_AT_SITE, f->unbound
                                ? "the command line gives no name for this file of the heading"
                                : "the file is undefined: it has never been written");
  }
  start(PUCK_AT_SITE, f, PUCK_PASCAL_READING);
}

void puck_pascal_rewrite(PUCK_SITE, puck_pascal_file **variable, int32_t kind, int32_t size) {
  start(PUCK_AT_SITE, puck_pascal_file_of(PUCK_AT_SITE, variable, kind, size), PUCK_PASCAL_WRITING);
}

/* Whether there are more bytes, once those that were read ahead are used up. */
static bool read_ahead(PUCK_SITE, puck_pascal_file *f) {
  static const uint8_t byte_order_mark[] = {0xEF, 0xBB, 0xBF};
  while (f->name != NULL && f->position == f->length) {
    if (f->capacity == 0) {
      reserve(PUCK_AT_SITE, f, READ_AHEAD);
    }
    ptrdiff_t count = puck_stream_read(f->stream, f->bytes, f->capacity);
    if (count < 0) {
      puck_pascal_fail(PUCK_AT_SITE, "read", f);
    }
    f->length = (size_t)count;
    bool marked = !f->started && f->kind == PUCK_PASCAL_TEXT &&
                  f->length >= sizeof byte_order_mark &&
                  memcmp(f->bytes, byte_order_mark, sizeof byte_order_mark) == 0;
    f->position = marked ? sizeof byte_order_mark : 0;
    f->started = true;
    if (count == 0) {
      break;
    }
  }
  return f->position < f->length;
}

static int peek(PUCK_SITE, puck_pascal_file *f) {
  return f->position < f->length || read_ahead(PUCK_AT_SITE, f) ? f->bytes[f->position] : NO_BYTE;
}

/* A last line without its end gets one, and outside the program CR and CR LF are ends too. */
static void fetch_character(PUCK_SITE, puck_pascal_file *f) {
  int byte = peek(PUCK_AT_SITE, f);
  if (byte == '\n' && f->after_return) {
    f->position++;
    byte = peek(PUCK_AT_SITE, f);
  }
  if (byte != NO_BYTE) {
    f->position++;
  }
  f->after_return = byte == '\r' && f->name != NULL;
  if (f->at_line_end) {
    f->lines++;
    f->columns = 0;
  }
  f->columns += (byte & UTF8_MARK_BITS) != UTF8_CONTINUATION;
  f->at_end = byte == NO_BYTE && !f->within_line;
  f->at_line_end = byte == NO_BYTE || byte == '\n' || f->after_return;
  f->within_line = !f->at_line_end;
  *f->buffer = f->at_line_end ? ' ' : (uint8_t)byte;
}

static void fetch_component(PUCK_SITE, puck_pascal_file *f) {
  size_t filled = 0;
  while (filled < f->size && peek(PUCK_AT_SITE, f) != NO_BYTE) {
    size_t ready = f->length - f->position;
    size_t count = ready < f->size - filled ? ready : f->size - filled;
    memcpy(f->buffer + filled, f->bytes + f->position, count);
    f->position += count;
    filled += count;
  }
  if (filled > 0 && filled < f->size) {
    puck_trap(
        PUCK_AT_SITE, "%s ends in the middle of a component%s", f->name,
        f->kind == PUCK_PASCAL_PACKABLE ? " of 4 bytes; --pack-files makes them narrower" : "");
  }
  f->at_end = filled == 0;
  if (f->kind == PUCK_PASCAL_NARROW_UNSIGNED || f->kind == PUCK_PASCAL_NARROW_SIGNED) {
    bool negative = f->kind == PUCK_PASCAL_NARROW_SIGNED && f->buffer[f->size - 1] > INT8_MAX;
    memset(f->buffer + f->size, negative ? UINT8_MAX : 0, sizeof(int32_t) - f->size);
  }
}

static puck_pascal_file *fetched(PUCK_SITE, puck_pascal_file *f) {
  if (!f->fetched) {
    if (f->kind == PUCK_PASCAL_TEXT) {
      fetch_character(PUCK_AT_SITE, f);
    } else {
      fetch_component(PUCK_AT_SITE, f);
    }
    f->fetched = true;
  }
  return f;
}

void *puck_pascal_buffer(PUCK_SITE, puck_pascal_file **variable, int32_t kind, int32_t size) {
  puck_pascal_file *f = puck_pascal_file_of(PUCK_AT_SITE, variable, kind, size);
  return (f->mode == PUCK_PASCAL_READING ? fetched(PUCK_AT_SITE, f) : f)->buffer;
}

int32_t puck_pascal_eof(PUCK_SITE, puck_pascal_file **variable) {
  puck_pascal_file *f = *variable;
  return (f != NULL && f->mode == PUCK_PASCAL_WRITING) ||
         fetched(PUCK_AT_SITE, in_mode(PUCK_AT_SITE, f, PUCK_PASCAL_READING))->at_end;
}

void puck_pascal_expect_component(PUCK_SITE, puck_pascal_file **variable) {
  if (fetched(PUCK_AT_SITE, in_mode(PUCK_AT_SITE, *variable, PUCK_PASCAL_READING))->at_end) {
    const puck_pascal_file *f = *variable;
    puck_trap(PUCK_AT_SITE,
              f->lines > 0 ? "%s, after line %d: the end of the file has been reached"
                           : "%s: the end of the file has been reached",
              puck_pascal_title(f), (int64_t)f->lines);
  }
}

int32_t puck_pascal_eoln(PUCK_SITE, puck_pascal_file **variable) {
  puck_pascal_expect_component(PUCK_AT_SITE, variable);
  return (*variable)->at_line_end;
}

void puck_pascal_get(PUCK_SITE, puck_pascal_file **variable) {
  puck_pascal_expect_component(PUCK_AT_SITE, variable);
  (*variable)->fetched = false;
}

void puck_pascal_append(PUCK_SITE, puck_pascal_file **variable, const void *bytes, size_t count) {
  puck_pascal_file *f = in_mode(PUCK_AT_SITE, *variable, PUCK_PASCAL_WRITING);
  if (count == 0) {
    return;
  }
  const uint8_t last = ((const uint8_t *)bytes)[count - 1];
  f->within_line = last != '\n';
  if (f->standard && count == 1) {
    puck_output_byte(last);
  } else if (f->standard) {
    puck_output_bytes(bytes, count);
  } else {
    append_to_file(PUCK_AT_SITE, f, bytes, count);
  }
}

void puck_pascal_put(PUCK_SITE, puck_pascal_file **variable) {
  const puck_pascal_file *f = in_mode(PUCK_AT_SITE, *variable, PUCK_PASCAL_WRITING);
  puck_pascal_append(PUCK_AT_SITE, variable, f->buffer, f->size);
}
