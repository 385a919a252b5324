#include "os/bare/debugger.h"

void puck_debugger_write(enum puck_channel channel, const char *bytes, size_t count) {
  (void)channel;
  (void)bytes;
  (void)count;
}

size_t puck_debugger_read(char *bytes, size_t room) {
  (void)bytes;
  (void)room;
  return 0;
}

const char *puck_debugger_command_line(void) { return ""; }

void puck_debugger_exit(int32_t status) { (void)status; }
