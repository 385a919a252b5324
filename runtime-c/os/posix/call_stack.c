#include "call_stack.h"

#include <stdbool.h>
#include <string.h>
#include <sys/resource.h>

#include "core/platform.h"
#include "core/trap.h"
#include "start.h"
#include "system.h"

#define MOST_LINES 100
/* A stack that has overflowed holds millions, and reading them all would take seconds. */
#define MOST_FRAMES 10000
/* What reading the places may take, where the C library has its debug information installed. */
#define LINE_TABLES ((uint64_t)32 << 20)

/* A line of the report: a frame, and how often it comes in a row. */
static struct {
  puck_frame frame;
  int64_t times;
} lines[MOST_LINES];
static int line_count;
static enum { WHOLE, OUT_OF_LINES, OUT_OF_FRAMES } extent;
static struct backtrace_state *state;

void puck_call_stack_refresh(void) { state = NULL; }

#ifdef PUCK_BACKTRACE
#include <backtrace.h>

static bool is_c_source(const char *file) {
  const char *suffix = strrchr(file, '.');
  return suffix != NULL && strlen(suffix) == 2 && strchr("chS", suffix[1]) != NULL;
}

static bool repeats(puck_frame frame) {
  return line_count > 0 && lines[line_count - 1].frame.line == frame.line &&
         strcmp(lines[line_count - 1].frame.procedure, frame.procedure) == 0;
}

/* A stripped executable has no call stack to give, and that is no error. */
static void ignore_error(void *unused, const char *message, int number) {
  (void)unused;
  (void)message;
  (void)number;
}

static int take_line(void *wanted, uintptr_t address, const char *file, int line,
                     const char *procedure) {
  (void)address;
  puck_frame *frame = wanted;
  if (file != NULL && procedure != NULL && strcmp(procedure, frame->procedure) == 0) {
    *frame = (puck_frame){procedure, file, line};
  }
  return 0;
}

static void take_heading(void *frame, uintptr_t address, const char *symbol, uintptr_t start,
                         uintptr_t size) {
  (void)address;
  (void)size;
  if (symbol != NULL) {
    backtrace_pcinfo(state, start, take_line, ignore_error, frame);
  }
}

static int add_frame(void *frames_left, uintptr_t address, const char *file, int line,
                     const char *procedure) {
  if (file == NULL || procedure == NULL || is_c_source(file)) {
    return 0;
  }
  if (strcmp(procedure, "puck_program") == 0 || strcmp(procedure, "PuckShell.BEGIN") == 0) {
    return 1;
  }
  puck_frame frame = {procedure, file, line};
  /* Newer versions of LLVM give no line to the code that probes a large frame. */
  if (line == 0 && line_count == 0) {
    backtrace_syminfo(state, address, take_heading, ignore_error, &frame);
  }
  if ((*(int *)frames_left)-- == 0) {
    extent = OUT_OF_FRAMES;
  } else if (repeats(frame)) {
    lines[line_count - 1].times++;
  } else if (line_count == MOST_LINES) {
    extent = OUT_OF_LINES;
  } else {
    lines[line_count].frame = frame;
    lines[line_count++].times = 1;
  }
  return extent != WHOLE;
}

static void find_frames(uintptr_t caller) {
  if (state == NULL) {
    state = backtrace_create_state(NULL, 0, ignore_error, NULL);
  }
  line_count = 0;
  extent = WHOLE;
  if (state != NULL) {
    backtrace_full(state, 0, add_frame, ignore_error, &(int){MOST_FRAMES});
  }
  if (state != NULL && line_count == 0 && caller != 0) {
    backtrace_pcinfo(state, caller - 1, add_frame, ignore_error, &(int){1});
  }
}
#else
static void find_frames(uintptr_t caller) { (void)caller; }
#endif

puck_frame puck_innermost_frame(uintptr_t caller) {
  find_frames(caller);
  for (int i = 0; i < line_count; i++) {
    if (lines[i].frame.line > 0) {
      return lines[i].frame;
    }
  }
  return (puck_frame){"", puck_argv[0], 0};
}

/* The program would then be killed, and lose its status and what its files have buffered. */
static bool could_exhaust_memory(void) {
  struct rusage usage = {0};
  (void)getrusage(RUSAGE_SELF, &usage);
  uint64_t used = (uint64_t)usage.ru_maxrss * 1024;
  uint64_t memory = puck_system_memory();
  return used > memory / 4 * 3 && used + LINE_TABLES > memory;
}

void puck_platform_report_call_stack(void) {
  if (could_exhaust_memory()) {
    return;
  }
  find_frames(0);
  for (int i = 0; i < line_count; i++) {
    const puck_frame *frame = &lines[i].frame;
    puck_report(frame->line > 0 ? "  in %s (%s:%d)" : "  in %s (%s)", frame->procedure, frame->file,
                (int64_t)frame->line);
    if (lines[i].times > 1) {
      bool cut = extent == OUT_OF_FRAMES && i == line_count - 1;
      puck_report(cut ? ", at least %d times" : ", %d times", lines[i].times);
    }
    puck_report("\n");
  }
  if (extent != WHOLE) {
    puck_report("  and more\n");
  }
}
