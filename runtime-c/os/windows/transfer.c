/* Bytes from and to files, pipes and the console, as they are. */
#include <string.h>

#include "system.h"

#define LINE_ROOM 1024
#define CONTROL_Z 0x1A

/* What has been typed and not yet taken. */
static char typed[(3 * LINE_ROOM) + 1];
static int32_t typed_start, typed_end;

/* Ctrl-Z at the start of a line is the end of the input. */
static int32_t read_line(HANDLE console) {
  wchar_t line[LINE_ROOM];
  DWORD count = 0;
  DWORD more = 0;
  if (!ReadConsoleW(console, line, LINE_ROOM - 1, &count, NULL)) {
    return puck_last_error();
  }
  if (count > 0 && IS_HIGH_SURROGATE(line[count - 1])) {
    (void)ReadConsoleW(console, line + count, 1, &more, NULL);
  }
  typed_start = 0;
  typed_end = count == 0 || line[0] == CONTROL_Z
                  ? 0
                  : WideCharToMultiByte(CP_UTF8, 0, line, (int)(count + more), typed, sizeof typed,
                                        NULL, NULL);
  return 0;
}

static int32_t read_console(HANDLE console, void *bytes, int32_t room) {
  int32_t error = typed_start == typed_end ? read_line(console) : 0;
  int32_t count = typed_end - typed_start < room ? typed_end - typed_start : room;
  memcpy(bytes, typed + typed_start, (size_t)count);
  typed_start += count;
  return error < 0 ? error : count;
}

int32_t puck_read(HANDLE source, void *bytes, int32_t room) {
  DWORD count = 0;
  if (GetFileType(source) == FILE_TYPE_CHAR && GetConsoleMode(source, &(DWORD){0})) {
    return read_console(source, bytes, room);
  }
  if (ReadFile(source, bytes, (DWORD)room, &count, NULL)) {
    return (int32_t)count;
  }
  DWORD error = GetLastError();
  return error == ERROR_BROKEN_PIPE || error == ERROR_HANDLE_EOF ? 0 : -(int32_t)error;
}

int32_t puck_write(HANDLE target, const void *bytes, size_t count) {
  for (size_t done = 0; done < count;) {
    DWORD step = 0;
    DWORD wanted = count - done < INT32_MAX ? (DWORD)(count - done) : INT32_MAX;
    if (!WriteFile(target, (const char *)bytes + done, wanted, &step, NULL)) {
      return puck_last_error();
    }
    done += step;
  }
  return 0;
}
