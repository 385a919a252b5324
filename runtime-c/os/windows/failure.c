/* Common errors have the words that they have on Linux, so that a program's messages are the same.
 */
#include "core/failure.h"

#include <stdio.h>
#include <string.h>

#include "os/hosted/disk.h"
#include "system.h"

#define OTHER_RESULT 5
#define TEXT_ROOM 256
#define MOST_ALIKE 4

typedef struct {
  DWORD numbers[MOST_ALIKE];
  int32_t kind;
  int32_t result; /* as puck_disk_result gives it */
  const char *text;
} known_error;

static const known_error known[] = {
    {{ERROR_FILE_NOT_FOUND, ERROR_PATH_NOT_FOUND, ERROR_INVALID_DRIVE, ERROR_DELETE_PENDING},
     PUCK_FAILURE_NOT_FOUND,
     2,
     "No such file or directory"},
    {{ERROR_DIRECTORY}, PUCK_FAILURE_NOT_FOUND, 2, "Not a directory"},
    {{ERROR_DIRECTORY_NOT_SUPPORTED}, PUCK_FAILURE_OTHER, 1, "Is a directory"},
    {{ERROR_INVALID_NAME, ERROR_INVALID_PARAMETER, ERROR_NEGATIVE_SEEK},
     PUCK_FAILURE_OTHER,
     1,
     "Invalid argument"},
    {{ERROR_FILENAME_EXCED_RANGE}, PUCK_FAILURE_OTHER, 1, "File name too long"},
    {{ERROR_FILE_EXISTS, ERROR_ALREADY_EXISTS}, PUCK_FAILURE_EXISTS, 3, "File exists"},
    {{ERROR_DIR_NOT_EMPTY}, PUCK_FAILURE_EXISTS, 3, "Directory not empty"},
    {{ERROR_WRITE_PROTECT}, PUCK_FAILURE_DENIED, 4, "Read-only file system"},
    {{ERROR_ACCESS_DENIED, WSAEACCES}, PUCK_FAILURE_DENIED, 6, "Permission denied"},
    {{ERROR_SHARING_VIOLATION, ERROR_LOCK_VIOLATION},
     PUCK_FAILURE_DENIED,
     6,
     "In use by another program"},
    {{ERROR_NOT_ENOUGH_MEMORY, ERROR_OUTOFMEMORY},
     PUCK_FAILURE_OTHER,
     80,
     "Cannot allocate memory"},
    {{ERROR_DISK_FULL, ERROR_HANDLE_DISK_FULL}, PUCK_FAILURE_FULL, 81, "No space left on device"},
    {{ERROR_TOO_MANY_OPEN_FILES, WSAEMFILE}, PUCK_FAILURE_FULL, 81, "Too many open files"},
    {{ERROR_TIMEOUT, WSAETIMEDOUT}, PUCK_FAILURE_TIMED_OUT, OTHER_RESULT, "Connection timed out"},
    {{ERROR_BROKEN_PIPE, ERROR_NO_DATA, ERROR_PIPE_NOT_CONNECTED, WSAESHUTDOWN},
     PUCK_FAILURE_CLOSED,
     OTHER_RESULT,
     "Broken pipe"},
    {{ERROR_INVALID_HANDLE, WSAENOTSOCK}, PUCK_FAILURE_CLOSED, OTHER_RESULT, "Bad file descriptor"},
    {{WSAECONNRESET, WSAECONNABORTED},
     PUCK_FAILURE_CLOSED,
     OTHER_RESULT,
     "Connection reset by peer"},
    {{WSAECONNREFUSED}, PUCK_FAILURE_REFUSED, OTHER_RESULT, "Connection refused"},
    {{WSAEADDRINUSE}, PUCK_FAILURE_EXISTS, OTHER_RESULT, "Address already in use"},
    {{WSAHOST_NOT_FOUND}, PUCK_FAILURE_NOT_FOUND, OTHER_RESULT, "Name or service not known"}};

static known_error look_up(int32_t error) {
  for (size_t i = 0; error != 0 && i < sizeof known / sizeof *known; i++) {
    for (int j = 0; j < MOST_ALIKE; j++) {
      if (known[i].numbers[j] == (DWORD)-error) {
        return known[i];
      }
    }
  }
  return (known_error){.kind = PUCK_FAILURE_OTHER, .result = error == 0 ? 0 : OTHER_RESULT};
}

const char *puck_error_text(int32_t error) {
  static char text[3 * TEXT_ROOM];
  wchar_t wide[TEXT_ROOM];
  if (look_up(error).text != NULL) {
    return look_up(error).text;
  }
  DWORD length = FormatMessageW(
      FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS | FORMAT_MESSAGE_MAX_WIDTH_MASK,
      NULL, (DWORD)-error, 0, wide, TEXT_ROOM, NULL);
  while (length > 0 && (wide[length - 1] <= L' ' || wide[length - 1] == L'.')) {
    wide[--length] = L'\0';
  }
  if (length == 0) {
    (void)snprintf(text, sizeof text, "Windows error %d", (int)-error);
  } else {
    (void)puck_from_wide_into(wide, text, sizeof text);
  }
  return text;
}

int32_t puck_failure_describe(int32_t error, char *text, int32_t room) {
  puck_disk_reason(error, text, room);
  return look_up(error).kind;
}

void puck_disk_reason(int32_t error, char *text, int32_t room) {
  (void)snprintf(text, (size_t)room, "%s", puck_error_text(error));
}

int32_t puck_disk_result(int32_t error) { return look_up(error).result; }
