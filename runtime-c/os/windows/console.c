/* Output goes through stdio, so that it stays in order with that of C libraries. A console takes
   UTF-16 instead, whatever its code page is. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/attempt.h"
#include "core/output.h"
#include "core/platform.h"
#include "core/standard.h"
#include "os/hosted/settle.h"
#include "os/hosted/start.h"
#include "system.h"

#define LINE_ROOM 1024
#define ERRORS 2

typedef struct {
  DWORD standard;
  FILE *file; /* NULL until it is first used */
  bool is_console;
  int length;
  char line[LINE_ROOM];
} stream;

static stream output = {.standard = STD_OUTPUT_HANDLE}, errors = {.standard = STD_ERROR_HANDLE};

static stream *opened(stream *s) {
  if (s->file == NULL) {
    s->file = s == &output ? stdout : stderr;
    s->is_console = GetConsoleMode(GetStdHandle(s->standard), &(DWORD){0});
  }
  return s;
}

/* The bytes at the end that are only the start of a character. */
static int incomplete(const char *bytes, int length) {
  for (int back = 1; back <= 3 && back <= length; back++) {
    unsigned char byte = (unsigned char)bytes[length - back];
    if (byte < 0x80 || byte >= 0xC0) {
      return back < (byte >= 0xF0) + (byte >= 0xE0) + (byte >= 0xC0) + 1 ? back : 0;
    }
  }
  return 0;
}

static bool flush(stream *s) {
  bool done = fflush(opened(s)->file) == 0 && !ferror(s->file);
  int kept = incomplete(s->line, s->length);
  if (s->length > kept) {
    wchar_t wide[LINE_ROOM];
    int count = MultiByteToWideChar(CP_UTF8, 0, s->line, s->length - kept, wide, LINE_ROOM);
    done &= WriteConsoleW(GetStdHandle(s->standard), wide, (DWORD)count, &(DWORD){0}, NULL) != 0;
    memmove(s->line, s->line + s->length - kept, (size_t)kept);
    s->length = kept;
  }
  return done;
}

static bool put(stream *s, const char *bytes, size_t count) {
  FILE *file = opened(s)->file;
  if (!s->is_console) {
    /* As _putc_nolock does. The C library's own functions take a lock for each call. */
    if (file->_cnt > 0 && (size_t)file->_cnt > count && (file->_flag & _IOWRT) != 0) {
      memcpy(file->_ptr, bytes, count);
      file->_ptr += count;
      file->_cnt -= (int)count;
      return true;
    }
    return fwrite(bytes, 1, count, file) == count;
  }
  for (size_t i = 0; i < count; i++) {
    s->line[s->length++] = bytes[i];
    if ((bytes[i] == '\n' || s->length == LINE_ROOM) && !flush(s)) {
      return false;
    }
  }
  return true;
}

static int32_t outcome(bool done) {
  return done ? 0 : errno == ENOSPC ? -ERROR_DISK_FULL : -ERROR_BROKEN_PIPE;
}

static void require(bool done) {
  if (!done) {
    (void)fprintf(stderr, "%s: cannot write standard output: %s\n", puck_argv[0],
                  puck_error_text(outcome(false)));
    puck_exit_after_loss();
  }
}

void puck_output_byte(int32_t byte) { require(put(&output, &(char){(char)byte}, 1)); }

void puck_output_bytes(const char *bytes, size_t count) { require(put(&output, bytes, count)); }

void puck_output_flush(void) { require(flush(&output)); }

int32_t puck_standard_flush(void) { return outcome(flush(&output)); }

int32_t puck_standard_read(char *bytes, int32_t start, int32_t room) {
  (void)flush(&output);
  return puck_read(GetStdHandle(STD_INPUT_HANDLE), bytes + start, room);
}

int32_t puck_standard_write(int32_t number, const char *bytes, int32_t count) {
  if (number != ERRORS) {
    return outcome(put(&output, bytes, (size_t)count));
  }
  (void)flush(&output);
  return outcome(put(&errors, bytes, (size_t)count) && flush(&errors));
}

puck_trap_record *puck_caught_trap;

void puck_platform_begin_trap(void) {
  if (puck_caught_trap != NULL) {
    puck_caught_trap->is_open = true;
    puck_caught_trap->length = 0;
  }
}

/* A failure to flush is reported at the exit that follows. */
void puck_platform_report(const char *text) {
  puck_trap_record *record = puck_caught_trap;
  if (record == NULL || !record->is_open) {
    (void)puck_standard_write(ERRORS, text, (int32_t)strlen(text));
    return;
  }
  for (; *text != '\0' && record->length < sizeof record->text; text++) {
    record->text[record->length++] = *text;
  }
}

void puck_platform_exit(int32_t status) {
  puck_output_settle();
  puck_is_exiting = true;
  puck_output_flush();
  exit(status);
}
