/* A board's console cannot fail. */
#include "core/standard.h"

#include "core/failure.h"
#include "core/platform.h"
#include "core/process.h"

int32_t puck_standard_read(char *bytes, int32_t start, int32_t room) {
  return puck_input_read(bytes, start, room);
}

int32_t puck_standard_write(int32_t stream, const char *bytes, int32_t count) {
  if (stream == 1) {
    puck_output_bytes(bytes, (size_t)count);
    return 0;
  }
  for (int32_t i = 0; i < count; i++) {
    puck_platform_report((const char[]){bytes[i], '\0'});
  }
  return 0;
}

int32_t puck_standard_flush(void) { return 0; }

int32_t puck_failure_describe(int32_t error, char *text, int32_t room) {
  (void)error;
  (void)room;
  text[0] = '\0';
  return PUCK_FAILURE_OTHER;
}
