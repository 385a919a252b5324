#include "paths.h"

#ifdef _WIN32
#define HAS_DRIVES 1
#else
#define HAS_DRIVES 0
#endif

int32_t puck_path_is_separator(int32_t byte) { return byte == '/' || (HAS_DRIVES && byte == '\\'); }

static int32_t end_of_part(const char *path, int32_t start, int32_t length) {
  while (start < length && !puck_path_is_separator(path[start])) {
    start++;
  }
  return start;
}

int32_t puck_path_drive_length(const char *path, int32_t length) {
  if (!HAS_DRIVES || length < 2) {
    return 0;
  }
  if (path[1] == ':' && (path[0] | ' ') >= 'a' && (path[0] | ' ') <= 'z') {
    return 2;
  }
  if (!puck_path_is_separator(path[0]) || !puck_path_is_separator(path[1]) ||
      end_of_part(path, 2, length) == 2) {
    return 0;
  }
  int32_t server = end_of_part(path, 2, length);
  return server == length ? length : end_of_part(path, server + 1, length);
}
