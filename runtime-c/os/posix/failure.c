#define _DEFAULT_SOURCE
#include "core/failure.h"

#include <errno.h>
#include <netdb.h>
#include <stdio.h>
#include <string.h>

static const struct {
  int number;
  int32_t kind;
} kinds[] = {{ENOENT, PUCK_FAILURE_NOT_FOUND},     {ENOTDIR, PUCK_FAILURE_NOT_FOUND},
             {EEXIST, PUCK_FAILURE_EXISTS},        {ENOTEMPTY, PUCK_FAILURE_EXISTS},
             {EADDRINUSE, PUCK_FAILURE_EXISTS},    {EACCES, PUCK_FAILURE_DENIED},
             {EPERM, PUCK_FAILURE_DENIED},         {EROFS, PUCK_FAILURE_DENIED},
             {ENOSPC, PUCK_FAILURE_FULL},          {EDQUOT, PUCK_FAILURE_FULL},
             {EFBIG, PUCK_FAILURE_FULL},           {EMFILE, PUCK_FAILURE_FULL},
             {ENFILE, PUCK_FAILURE_FULL},          {ETIMEDOUT, PUCK_FAILURE_TIMED_OUT},
             {ECONNREFUSED, PUCK_FAILURE_REFUSED}, {EPIPE, PUCK_FAILURE_CLOSED},
             {ECONNRESET, PUCK_FAILURE_CLOSED},    {EBADF, PUCK_FAILURE_CLOSED}};

int32_t puck_failure_describe(int32_t error, char *text, int32_t room) {
  if (error < PUCK_LOOKUP_FAILURE / 2) {
    int number = error - PUCK_LOOKUP_FAILURE;
    (void)snprintf(text, (size_t)room, "%s", gai_strerror(number));
    return number == EAI_NONAME ? PUCK_FAILURE_NOT_FOUND : PUCK_FAILURE_OTHER;
  }
  (void)snprintf(text, (size_t)room, "%s", strerror(-error));
  for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++) {
    if (kinds[i].number == -error) {
      return kinds[i].kind;
    }
  }
  return PUCK_FAILURE_OTHER;
}
