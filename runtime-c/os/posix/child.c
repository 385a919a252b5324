#define _GNU_SOURCE
#include "os/hosted/child.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "os/hosted/clock.h"

#define STREAMS 3
#define SIGNALLED 256

static bool is_set(const char *setting, char *const *settings, size_t count) {
  for (size_t i = 0; i < count; i++) {
    if (strncmp(setting, settings[i], strcspn(settings[i], "=") + 1) == 0) {
      return true;
    }
  }
  return false;
}

/* The arguments, NULL, the environment and NULL. Of two settings of a name the later counts. */
static char **vectors(const char *words, size_t argument_count, size_t setting_count) {
  size_t inherited = 0;
  while (environ != NULL && environ[inherited] != NULL) {
    inherited++;
  }
  char **all = (char **)calloc(argument_count + setting_count + inherited + 2, sizeof *all);
  if (all == NULL) {
    return NULL;
  }
  for (size_t i = 0; i < argument_count + setting_count; i++, words += strlen(words) + 1) {
    all[i < argument_count ? i : 2 * argument_count + setting_count - i] = (char *)words;
  }
  char **settings = all + argument_count + 1;
  size_t kept = 0;
  for (size_t i = 0; i < setting_count + inherited; i++) {
    char *setting = i < setting_count ? settings[i] : environ[i - setting_count];
    if (!is_set(setting, settings, kept)) {
      settings[kept++] = setting;
    }
  }
  settings[kept] = NULL;
  return all;
}

/* This end does not block, so that it can have a patience. Returns an errno. */
static int add_pipe(posix_spawn_file_actions_t *actions, int stream, int32_t *ours, int *theirs) {
  int ends[2];
  if (pipe2(ends, O_CLOEXEC) != 0) {
    return errno;
  }
  *ours = ends[stream == STDIN_FILENO];
  *theirs = ends[stream != STDIN_FILENO];
  (void)fcntl(*ours, F_SETFL, O_NONBLOCK);
  return posix_spawn_file_actions_adddup2(actions, *theirs, stream);
}

static int spawn(pid_t *child, char **arguments, char **environment,
                 const posix_spawn_file_actions_t *actions) {
  posix_spawnattr_t attributes;
  sigset_t ignored_by_runtime;
  sigemptyset(&ignored_by_runtime);
  sigaddset(&ignored_by_runtime, SIGXFSZ);
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setsigdefault(&attributes, &ignored_by_runtime);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGDEF);
  int error = arguments[0] == NULL
                  ? ENOENT
                  : posix_spawnp(child, arguments[0], actions, &attributes, arguments, environment);
  posix_spawnattr_destroy(&attributes);
  return error;
}

int32_t puck_child_start(const char *words, int32_t argument_count, int32_t setting_count,
                         const char *folder, uint32_t piped, int32_t handles[3]) {
  char **all = vectors(words, (size_t)argument_count, (size_t)setting_count);
  if (all == NULL) {
    return -ENOMEM;
  }
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  int error = *folder == '\0' ? 0 : posix_spawn_file_actions_addchdir_np(&actions, folder);
  int theirs[STREAMS];
  for (int i = 0; i < STREAMS; i++) {
    handles[i] = theirs[i] = -1;
    if (error == 0 && (piped >> i & 1) != 0) {
      error = add_pipe(&actions, i, &handles[i], &theirs[i]);
    }
  }
  pid_t child = 0;
  if (error == 0) {
    (void)fflush(stdout);
    error = spawn(&child, all, all + argument_count + 1, &actions);
  }
  for (int i = 0; i < STREAMS; i++) {
    if (theirs[i] >= 0) {
      (void)close(theirs[i]);
      if (error != 0) {
        (void)close(handles[i]);
      }
    }
  }
  posix_spawn_file_actions_destroy(&actions);
  free((void *)all);
  return error != 0 ? -error : child;
}

/* POSIX has no wait with a time limit, short of taking SIGCHLD from the program. */
int32_t puck_child_wait(int32_t child, int32_t patience) {
  const int pause = 2;
  int64_t deadline = puck_clock_elapsed() + patience;
  (void)fflush(stdout);
  for (;;) {
    int status = 0;
    pid_t ended = waitpid(child, &status, patience < 0 ? 0 : WNOHANG);
    if (ended > 0) {
      return WIFSIGNALED(status) ? SIGNALLED + WTERMSIG(status) : WEXITSTATUS(status);
    }
    if (ended < 0 && errno != EINTR) {
      return -errno;
    }
    if (ended == 0 && puck_clock_elapsed() >= deadline) {
      return -ETIMEDOUT;
    }
    (void)poll(NULL, 0, pause);
  }
}

int32_t puck_child_kill(int32_t child) { return kill(child, SIGKILL) == 0 ? 0 : -errno; }
