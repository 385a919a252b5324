#include "command.h"

#include <string.h>

#include "core/heap.h"
#include "core/platform.h"
#include "core/process.h"
#include "core/trap.h"

#define HIGHEST_STATUS 255

int32_t puck_pascal_argc(void) { return puck_argument_count(); }

static int32_t copy_argument(PUCK_SITE, int32_t index, char *target, int32_t capacity) {
  char nothing;
  int32_t length = puck_argument(index, &nothing, 1);
  if (length < 0) {
    puck_trap(PUCK_AT_SITE, "there is no argument %d, since argc is %d", (int64_t)index,
              (int64_t)puck_argument_count());
  }
  if (length > capacity) {
    puck_trap(PUCK_AT_SITE, "argument %d has %d characters, but the variable has room for %d",
              (int64_t)index, (int64_t)length, (int64_t)capacity);
  }
  /* The target may have no room for the zero at the end. */
  char *terminated = puck_allocate(PUCK_AT_SITE, (uint64_t)length + 1, 0, 0);
  (void)puck_argument(index, terminated, length + 1);
  memcpy(target, terminated, (size_t)length);
  return length;
}

void puck_pascal_argv_string(PUCK_SITE, int32_t index, puck_pascal_string *target,
                             int32_t capacity) {
  target->length = copy_argument(PUCK_AT_SITE, index, target->text, capacity);
}

void puck_pascal_argv_characters(PUCK_SITE, int32_t index, char *target, int32_t capacity) {
  int32_t length = copy_argument(PUCK_AT_SITE, index, target, capacity);
  memset(target + length, ' ', (size_t)(capacity - length));
}

/* The system keeps only the low byte, which would turn 256 into success. */
void puck_pascal_halt(int32_t status) {
  puck_platform_exit(status < 0 || status > HIGHEST_STATUS ? HIGHEST_STATUS : status);
}
