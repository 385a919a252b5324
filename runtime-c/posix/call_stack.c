#include "call_stack.h"

#include <stdbool.h>
#include <string.h>

#include "platform.h"
#include "start.h"
#include "trap.h"

#define MOST_FRAMES 100

static puck_frame frames[MOST_FRAMES];
static int frame_count;
static struct backtrace_state *state;

void puck_call_stack_refresh(void) { state = NULL; }

#ifdef PUCK_BACKTRACE
#include <backtrace.h>

static bool is_c_source(const char *file) {
  const char *suffix = strrchr(file, '.');
  return suffix != NULL && strlen(suffix) == 2 && strchr("chS", suffix[1]) != NULL;
}

static int add_frame(void *unused, uintptr_t address, const char *file, int line,
                     const char *procedure) {
  (void)unused;
  (void)address;
  if (file == NULL || procedure == NULL || is_c_source(file)) {
    return 0;
  }
  if (strcmp(procedure, "puck_program") == 0 || strcmp(procedure, "PuckShell.BEGIN") == 0) {
    return 1;
  }
  frames[frame_count++] = (puck_frame){procedure, file, line};
  return frame_count == MOST_FRAMES;
}

/* A stripped executable has no call stack to give, and that is no error. */
static void ignore_error(void *unused, const char *message, int number) {
  (void)unused;
  (void)message;
  (void)number;
}

static void find_frames(void) {
  if (state == NULL) {
    state = backtrace_create_state(NULL, 0, ignore_error, NULL);
  }
  frame_count = 0;
  if (state != NULL) {
    backtrace_full(state, 0, add_frame, ignore_error, NULL);
  }
}
#else
static void find_frames(void) {}
#endif

puck_frame puck_innermost_frame(void) {
  find_frames();
  for (int i = 0; i < frame_count; i++) {
    if (frames[i].line > 0) {
      return frames[i];
    }
  }
  return (puck_frame){"", puck_argv[0], 0};
}

static bool same_frame(const puck_frame *a, const puck_frame *b) {
  return a->line == b->line && strcmp(a->procedure, b->procedure) == 0;
}

void puck_platform_report_call_stack(void) {
  find_frames();
  for (int i = 0; i < frame_count;) {
    const puck_frame *frame = &frames[i];
    puck_report(frame->line > 0 ? "  in %s (%s:%d)" : "  in %s (%s)", frame->procedure, frame->file,
                (int64_t)frame->line);
    int64_t repeats = 0;
    for (; i < frame_count && same_frame(&frames[i], frame); i++) {
      repeats++;
    }
    puck_report(repeats > 1 ? ", %d times\n" : "\n", repeats);
  }
  if (frame_count == MOST_FRAMES) {
    puck_report("  and more\n");
  }
}
