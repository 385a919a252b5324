/* Output goes through stdio, so that it stays in order with that of C libraries. */
#define _DEFAULT_SOURCE
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/attempt.h"
#include "core/output.h"
#include "core/platform.h"
#include "core/trap.h"
#include "debugger.h"
#include "os/hosted/settle.h"
#include "os/hosted/start.h"

static _Noreturn void output_lost(void) {
  (void)fprintf(stderr, "%s: cannot write standard output: %s\n", puck_argv[0], strerror(errno));
  puck_exit_after_loss();
}

void puck_output_byte(int32_t byte) {
  if (putc_unlocked(byte, stdout) == EOF) {
    output_lost();
  }
}

/* For a short text fwrite costs more than the copy. glibc's own putc_unlocked fills the buffer
   through these two fields, which leave no room where each line must be flushed. */
static bool buffered_at_once(const char *bytes, size_t count) {
#ifdef __GLIBC__
  char *next = stdout->_IO_write_ptr;
  if (next < stdout->_IO_write_end && count <= (size_t)(stdout->_IO_write_end - next)) {
    stdout->_IO_write_ptr = next + count;
    memcpy(next, bytes, count);
    return true;
  }
#endif
  return false;
}

void puck_output_bytes(const char *bytes, size_t count) {
  if (!buffered_at_once(bytes, count) && fwrite_unlocked(bytes, 1, count, stdout) != count) {
    output_lost();
  }
}

void puck_output_flush(void) {
  if (fflush(stdout) != 0 || ferror(stdout)) {
    output_lost();
  }
}

puck_trap_record *puck_caught_trap;
static bool has_trapped;
static int32_t exit_status;

void puck_platform_begin_trap(void) {
  has_trapped = puck_trap_handler == NULL;
  if (puck_caught_trap != NULL) {
    puck_caught_trap->is_open = true;
    puck_caught_trap->length = 0;
  }
}

/* A failure to flush is reported at the exit that follows. */
void puck_platform_report(const char *text) {
  puck_trap_record *record = puck_caught_trap;
  if (record != NULL && record->is_open) {
    for (; *text != '\0' && record->length < sizeof record->text; text++) {
      record->text[record->length++] = *text;
    }
    return;
  }
  (void)fflush(stdout);
  (void)fputs(text, stderr);
}

static _Noreturn void end(void) {
  puck_output_settle();
  puck_is_exiting = true;
  puck_output_flush();
  exit(exit_status);
}

void puck_platform_exit(int32_t status) {
  exit_status = status;
  if (has_trapped) {
    has_trapped = false;
    puck_debugger_stop(end);
  }
  end();
}
