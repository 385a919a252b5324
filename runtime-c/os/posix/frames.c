#define _DEFAULT_SOURCE
#include "os/hosted/frames.h"

#include <limits.h>
#include <string.h>
#include <sys/resource.h>

#include "os/hosted/start.h"
#include "system.h"

/* What reading the places may take, where the C library has its debug information installed. */
#define LINE_TABLES ((uint64_t)32 << 20)

static struct backtrace_state *state;

void puck_call_stack_refresh(void) { state = NULL; }

#ifdef PUCK_BACKTRACE
#include <backtrace.h>

typedef struct {
  bool (*take)(puck_frame frame);
  bool has_begun;
} walk;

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

static int give_frame(void *context, uintptr_t address, const char *file, int line,
                      const char *procedure) {
  walk *own = context;
  if (file == NULL || procedure == NULL || puck_is_c_source(file)) {
    return 0;
  }
  puck_frame frame = {procedure, file, line};
  /* Newer versions of LLVM give no line to the code that probes a large frame. */
  if (line == 0 && !own->has_begun) {
    backtrace_syminfo(state, address, take_heading, ignore_error, &frame);
  }
  own->has_begun = true;
  return !own->take(frame);
}

static bool is_ready(void) {
  if (state == NULL) {
    /* Where /proc is missing, the name that the program was started by may lead to it. */
    char path[PATH_MAX];
    state = backtrace_create_state(
        puck_system_program_path(path, sizeof path) ? NULL : puck_argv[0], 0, ignore_error, NULL);
  }
  return state != NULL;
}

void puck_frames_walk(bool (*take)(puck_frame frame)) {
  if (is_ready()) {
    backtrace_full(state, 0, give_frame, ignore_error, &(walk){.take = take});
  }
}

void puck_frames_at(uintptr_t address, bool (*take)(puck_frame frame)) {
  if (is_ready()) {
    backtrace_pcinfo(state, address, give_frame, ignore_error, &(walk){.take = take});
  }
}
#else
void puck_frames_walk(bool (*take)(puck_frame frame)) { (void)take; }

void puck_frames_at(uintptr_t address, bool (*take)(puck_frame frame)) {
  (void)address;
  (void)take;
}
#endif

bool puck_frames_could_exhaust_memory(void) {
  struct rusage usage = {0};
  (void)getrusage(RUSAGE_SELF, &usage);
  uint64_t used = (uint64_t)usage.ru_maxrss * 1024;
  uint64_t memory = puck_system_memory();
  return used > memory / 4 * 3 && used + LINE_TABLES > memory;
}
