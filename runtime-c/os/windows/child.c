#include "os/hosted/child.h"

#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "channel_kind.h"
#include "core/standard.h"
#include "core/unicode.h"

#define STREAMS 3

/* What a program that SIGKILL has ended gives on POSIX. */
#define KILLED (256 + 9)

static const char *after(const char *words, int32_t count) {
  for (; count > 0; count--) {
    words += strlen(words) + 1;
  }
  return words;
}

/* As the C library will take it apart: backslashes count double only before a quote. */
static char *quote(char *line, const char *word) {
  bool plain = *word != '\0' && strpbrk(word, " \t\n\v\"") == NULL;
  size_t slashes = 0;
  if (!plain) {
    *line++ = '"';
  }
  for (;; word++) {
    size_t more = *word == '"' ? slashes + 1 : *word == '\0' && !plain ? slashes : 0;
    line = (char *)memset(line, '\\', more) + more;
    if (*word == '\0') {
      break;
    }
    slashes = *word == '\\' ? slashes + 1 : 0;
    *line++ = *word;
  }
  if (!plain) {
    *line++ = '"';
  }
  return line;
}

static wchar_t *command_line(const char *words, int32_t count) {
  char *line = malloc((2 * (size_t)(after(words, count) - words)) + (2 * (size_t)count) + 1);
  if (line == NULL) {
    return NULL;
  }
  char *end = line;
  for (int32_t i = 0; i < count; i++, words = after(words, 1)) {
    end = quote(end, words);
    *end++ = i + 1 < count ? ' ' : '\0';
  }
  wchar_t *wide = puck_to_wide(line);
  free(line);
  return wide;
}

/* cmd.exe runs a batch file, and would take such characters of an argument for commands. */
static bool is_unsafe_batch(const char *words, int32_t count) {
  size_t length = strlen(words);
  while (length > 0 && (words[length - 1] == '.' || words[length - 1] == ' ')) {
    length--;
  }
  if (length < 4 || (_strnicmp(words + length - 4, ".bat", 4) != 0 &&
                     _strnicmp(words + length - 4, ".cmd", 4) != 0)) {
    return false;
  }
  for (; count > 0; count--, words = after(words, 1)) {
    if (strpbrk(words, "\"%!^&|<>\r\n") != NULL) {
      return true;
    }
  }
  return false;
}

static bool is_set(const wchar_t *setting, const wchar_t *first, const wchar_t *end) {
  for (; first < end; first += wcslen(first) + 1) {
    if (_wcsnicmp(setting, first, wcscspn(first + 1, L"=") + 2) == 0) {
      return true;
    }
  }
  return false;
}

/* Each setting ends with a 0, and so does the whole. Of two settings of a name the later counts. */
static wchar_t *environment(const char *settings, int32_t count) {
  wchar_t *inherited = GetEnvironmentStringsW();
  if (inherited == NULL) {
    return NULL;
  }
  size_t room = (size_t)(after(settings, count) - settings) + 2;
  for (const wchar_t *next = inherited; *next != L'\0'; next += wcslen(next) + 1) {
    room += wcslen(next) + 1;
  }
  wchar_t *block = calloc(room, sizeof *block);
  wchar_t *end = block;
  while (block != NULL && count-- > 0) {
    const char *setting = after(settings, count);
    int32_t size = (int32_t)strlen(setting) + 1;
    int32_t length = puck_from_name((const uint8_t *)setting, size, end, size);
    end += is_set(end, block, end) ? 0 : length + 1;
  }
  const wchar_t *own_end = end;
  for (const wchar_t *next = inherited; block != NULL && *next != L'\0'; next += wcslen(next) + 1) {
    if (!is_set(next, block, own_end)) {
      end = wmemcpy(end, next, wcslen(next) + 1) + wcslen(next) + 1;
    }
  }
  if (block != NULL) {
    end[0] = end[1] = L'\0';
  }
  (void)FreeEnvironmentStringsW(inherited);
  return block;
}

static int32_t spawn(const char *words, int32_t argument_count, int32_t setting_count,
                     const char *folder, HANDLE streams[STREAMS]) {
  STARTUPINFOW start = {.cb = sizeof start,
                        .dwFlags = STARTF_USESTDHANDLES,
                        .hStdInput = streams[0],
                        .hStdOutput = streams[1],
                        .hStdError = streams[2]};
  PROCESS_INFORMATION child;
  wchar_t *line = command_line(words, argument_count);
  wchar_t *settings = environment(after(words, argument_count), setting_count);
  wchar_t *place = puck_to_wide(*folder == '\0' ? "." : folder);
  int32_t result = -ERROR_NOT_ENOUGH_MEMORY;
  if (line != NULL && settings != NULL && place != NULL) {
    (void)puck_standard_flush();
    result = puck_checked(CreateProcessW(NULL, line, NULL, NULL, TRUE, CREATE_UNICODE_ENVIRONMENT,
                                         settings, *folder == '\0' ? NULL : place, &start, &child));
    if (result == 0) {
      (void)CloseHandle(child.hThread);
      result = puck_number(child.hProcess);
    }
  }
  free(line);
  free(settings);
  free(place);
  return result;
}

static HANDLE inheritable(DWORD standard) {
  HANDLE self = GetCurrentProcess();
  HANDLE copy = NULL;
  return DuplicateHandle(self, GetStdHandle(standard), self, &copy, 0, TRUE, DUPLICATE_SAME_ACCESS)
             ? copy
             : NULL;
}

int32_t puck_child_start(const char *words, int32_t argument_count, int32_t setting_count,
                         const char *folder, uint32_t piped, int32_t handles[3]) {
  static const DWORD standard[STREAMS] = {STD_INPUT_HANDLE, STD_OUTPUT_HANDLE, STD_ERROR_HANDLE};
  HANDLE theirs[STREAMS] = {NULL};
  int32_t result = argument_count == 0 || *words == '\0'    ? -ERROR_FILE_NOT_FOUND
                   : is_unsafe_batch(words, argument_count) ? -ERROR_INVALID_PARAMETER
                                                            : 0;
  for (int i = 0; i < STREAMS; i++) {
    handles[i] = -1;
    if ((piped >> i & 1) == 0) {
      theirs[i] = inheritable(standard[i]);
    } else if (result >= 0) {
      result = handles[i] = puck_pipe_create(i == 0, &theirs[i]);
    }
  }
  if (result >= 0) {
    result = spawn(words, argument_count, setting_count, folder, theirs);
  }
  for (int i = 0; i < STREAMS; i++) {
    if (theirs[i] != NULL) {
      (void)CloseHandle(theirs[i]);
    }
    if (result < 0 && handles[i] >= 0) {
      (void)puck_channel_close(handles[i]);
    }
  }
  return result;
}

int32_t puck_child_wait(int32_t child, int32_t patience) {
  DWORD status = 0;
  (void)puck_standard_flush();
  if (WaitForSingleObject(puck_handle(child), patience < 0 ? INFINITE : (DWORD)patience) ==
      WAIT_TIMEOUT) {
    return -ERROR_TIMEOUT;
  }
  if (!GetExitCodeProcess(puck_handle(child), &status)) {
    return puck_last_error();
  }
  (void)CloseHandle(puck_handle(child));
  /* The status of a crash has its top bit set, and would look like an error. */
  return (int32_t)(status & INT32_MAX);
}

int32_t puck_child_kill(int32_t child) {
  int32_t error = puck_checked(TerminateProcess(puck_handle(child), KILLED));
  return WaitForSingleObject(puck_handle(child), 0) == WAIT_OBJECT_0 ? 0 : error;
}
