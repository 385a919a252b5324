#include "core/process.h"

#include <stdio.h>
#include <stdlib.h>

#include "core/platform.h"
#include "core/trap.h"
#include "os/hosted/settle.h"
#include "os/hosted/start.h"
#include "system.h"

int32_t puck_argument_count(void) { return puck_argc; }

int32_t puck_argument(int32_t index, char *text, int32_t room) {
  return index >= 0 && index < puck_argc ? snprintf(text, (size_t)room, "%s", puck_argv[index])
                                         : -1;
}

int32_t puck_environment(const char *name, char *text, int32_t room) {
  wchar_t *wide = puck_to_wide(name);
  DWORD size = wide == NULL ? 0 : GetEnvironmentVariableW(wide, NULL, 0);
  wchar_t *value = size == 0 ? NULL : calloc(size, sizeof *value);
  int32_t length = -1;
  if (value != NULL) {
    (void)GetEnvironmentVariableW(wide, value, size);
    length = puck_from_wide_into(value, text, room);
  }
  free(value);
  free(wide);
  return length;
}

int32_t puck_input_read(char *bytes, int32_t start, int32_t room) {
  puck_output_flush();
  int32_t count = puck_read(GetStdHandle(STD_INPUT_HANDLE), bytes + start, room);
  if (count < 0) {
    puck_report("%s: cannot read standard input: %s\n", puck_argv[0], puck_error_text(count));
    puck_platform_exit(PUCK_LOSS_STATUS);
  }
  return count;
}
