/* Arm's semihosting, which RISC-V shares. */
#include "os/bare/debugger.h"
#include "os/bare/cpu.h"

enum { OPEN = 0x01, WRITE = 0x05, READ = 0x06, GET_COMMAND_LINE = 0x15, EXIT_EXTENDED = 0x20 };

#define APPLICATION_EXIT 0x20026
#define OUTPUT_LOST 74

/* Emulator.java keeps to this. */
#define COMMAND_LINE_ROOM 256

/* The console is called ":tt", and the mode of opening it chooses the channel. Returns the number
   of bytes that were not transferred. */
static size_t transfer(enum puck_channel channel, const char *bytes, size_t count) {
  static int32_t handles[PUCK_ERRORS + 1];
  if (handles[channel] == 0) {
    handles[channel] = puck_cpu_semihost(OPEN, (uintptr_t[]){(uintptr_t)":tt", 4 * channel, 3});
  }
  return (size_t)puck_cpu_semihost(
      channel == PUCK_INPUT ? READ : WRITE,
      (uintptr_t[]){(uintptr_t)handles[channel], (uintptr_t)bytes, count});
}

void puck_debugger_write(enum puck_channel channel, const char *bytes, size_t count) {
  while (count > 0) {
    size_t left = transfer(channel, bytes, count);
    if (left >= count) {
      puck_debugger_exit(OUTPUT_LOST);
      return;
    }
    bytes += count - left;
    count = left;
  }
}

size_t puck_debugger_read(char *bytes, size_t room) {
  size_t left = transfer(PUCK_INPUT, bytes, room);
  return left < room ? room - left : 0;
}

const char *puck_debugger_command_line(void) {
  static char line[COMMAND_LINE_ROOM];
  return puck_cpu_semihost(GET_COMMAND_LINE, (uintptr_t[]){(uintptr_t)line, sizeof line}) == 0
             ? line
             : "";
}

void puck_debugger_exit(int32_t status) {
  (void)puck_cpu_semihost(EXIT_EXTENDED, (int32_t[]){APPLICATION_EXIT, status});
}
