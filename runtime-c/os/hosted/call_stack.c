#include "call_stack.h"

#include <stdbool.h>
#include <string.h>

#include "core/platform.h"
#include "core/trap.h"
#include "frames.h"
#include "start.h"

#define MOST_LINES 100
/* A stack that has overflowed holds millions, and reading them all would take seconds. */
#define MOST_FRAMES 10000

/* A line of the report: a frame, and how often it comes in a row. */
static struct {
  puck_frame frame;
  int64_t times;
} lines[MOST_LINES];
static int line_count, frames_left;
static enum { WHOLE, OUT_OF_LINES, OUT_OF_FRAMES } extent;

bool puck_is_c_source(const char *file) {
  const char *suffix = strrchr(file, '.');
  return suffix != NULL && strlen(suffix) == 2 && strchr("chS", suffix[1]) != NULL;
}

static bool repeats(puck_frame frame) {
  return line_count > 0 && lines[line_count - 1].frame.line == frame.line &&
         strcmp(lines[line_count - 1].frame.procedure, frame.procedure) == 0;
}

static bool add_frame(puck_frame frame) {
  if (strcmp(frame.procedure, "puck_program") == 0 ||
      strcmp(frame.procedure, "PuckShell.BEGIN") == 0) {
    return false;
  }
  if (frames_left-- == 0) {
    extent = OUT_OF_FRAMES;
  } else if (repeats(frame)) {
    lines[line_count - 1].times++;
  } else if (line_count == MOST_LINES) {
    extent = OUT_OF_LINES;
  } else {
    lines[line_count].frame = frame;
    lines[line_count++].times = 1;
  }
  return extent == WHOLE;
}

static void find_frames(uintptr_t caller) {
  line_count = 0;
  extent = WHOLE;
  frames_left = MOST_FRAMES;
  puck_frames_walk(add_frame);
  if (line_count == 0 && caller != 0) {
    frames_left = 1;
    puck_frames_at(caller - 1, add_frame);
  }
}

puck_frame puck_innermost_frame(uintptr_t caller) {
  find_frames(caller);
  for (int i = 0; i < line_count; i++) {
    if (lines[i].frame.line > 0) {
      return lines[i].frame;
    }
  }
  return (puck_frame){"", puck_argv[0], 0};
}

void puck_platform_report_call_stack(void) {
  if (puck_frames_could_exhaust_memory()) {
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
