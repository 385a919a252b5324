#include "core/process.h"

#include <stdbool.h>

#include "board.h"
#include "debugger.h"

/* Copies what fits of the word at `*line`, moves past it, and returns its whole length. */
static int32_t take_word(const char **line, char *text, int32_t room) {
  int32_t length = 0;
  const char *next = *line;
  for (; *next != '\0' && *next != ' '; next++, length++) {
    next += next[0] == '\\' && next[1] != '\0';
    if (length < room - 1) {
      text[length] = *next;
    }
  }
  if (room > 0) {
    text[length < room ? length : room - 1] = '\0';
  }
  *line = next;
  return length;
}

int32_t puck_argument(int32_t index, char *text, int32_t room) {
  const char *line = puck_debugger_command_line();
  for (; index > 0; index--) {
    (void)take_word(&line, NULL, 0);
    if (*line++ == '\0') {
      return -1;
    }
  }
  return index < 0 ? -1 : take_word(&line, text, room);
}

int32_t puck_argument_count(void) {
  int32_t count = 1;
  while (puck_argument(count, NULL, 0) >= 0) {
    count++;
  }
  return count;
}

int32_t puck_environment(const char *name, char *text, int32_t room) {
  (void)name;
  (void)text;
  (void)room;
  return -1;
}

int32_t puck_input_read(char *bytes, int32_t start, int32_t room) {
#ifdef PUCK_HAS_INPUT
  (void)room;
  int32_t byte = puck_board_input();
  bytes[start] = (char)byte;
  return byte >= 0;
#else
  return (int32_t)puck_debugger_read(bytes + start, (size_t)room);
#endif
}
