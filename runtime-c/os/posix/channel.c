#define _DEFAULT_SOURCE
#include "os/hosted/channel.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "handles.h"
#include "os/hosted/clock.h"
#include "os/hosted/settle.h"
#include "unnamed.h"

#define USUAL_MODE 0666

static int32_t (*settle_channels)(void);

int32_t puck_channel_open(const char *path, int32_t mode) {
  static const int flags[] = {[PUCK_OPEN_READ] = O_RDONLY,
                              [PUCK_OPEN_CREATE] = O_WRONLY | O_CREAT | O_TRUNC,
                              [PUCK_OPEN_APPEND] = O_WRONLY | O_CREAT | O_APPEND};
  int handle = puck_open(path, flags[mode], USUAL_MODE);
  struct stat status;
  if (handle >= 0 && fstat(handle, &status) == 0 && S_ISDIR(status.st_mode)) {
    (void)close(handle);
    return -EISDIR;
  }
  return handle < 0 ? -errno : handle;
}

int32_t puck_channel_create(const char *path) { return puck_create_for(path); }

int32_t puck_channel_publish(int32_t handle, const char *path) {
  return puck_give_name(handle, path);
}

int32_t puck_channel_close(int32_t handle) { return close(handle) < 0 ? -errno : 0; }

/* A signal does not shorten the wait. */
static int32_t poll_patiently(struct pollfd *handles, nfds_t count, int32_t patience) {
  int64_t deadline = puck_clock_elapsed() + patience;
  if (patience != 0) {
    (void)fflush(stdout);
  }
  for (;;) {
    int ready = poll(handles, count, patience);
    if (ready >= 0 || errno != EINTR) {
      return ready < 0 ? -errno : ready;
    }
    if (patience > 0) {
      int64_t left = deadline - puck_clock_elapsed();
      patience = left > 0 ? (int32_t)left : 0;
    }
  }
}

int32_t puck_channel_await(int32_t handle, int32_t to_write, int32_t patience) {
  struct pollfd one = {.fd = handle, .events = to_write ? POLLOUT : POLLIN};
  int32_t ready = poll_patiently(&one, 1, patience);
  return ready == 0 ? -ETIMEDOUT : ready;
}

int32_t puck_channel_wait(puck_watch *watches, int32_t count, int32_t patience) {
  struct pollfd *handles = calloc((size_t)count + 1, sizeof *handles);
  if (handles == NULL) {
    return -ENOMEM;
  }
  for (int32_t i = 0; i < count; i++) {
    handles[i].fd = watches[i].handle;
    handles[i].events = watches[i].to_write ? POLLOUT : POLLIN;
  }
  int32_t ready = poll_patiently(handles, (nfds_t)count, patience);
  for (int32_t i = 0; i < count; i++) {
    watches[i].is_ready = handles[i].revents != 0;
  }
  free(handles);
  return ready;
}

/* Not negative if a call that has failed is worth repeating. */
static int32_t recover(int32_t handle, int32_t to_write, int32_t patience) {
  if (errno == EAGAIN) {
    return puck_channel_await(handle, to_write, patience);
  }
  return errno == EINTR ? 0 : -errno;
}

int32_t puck_channel_read(int32_t handle, char *bytes, int32_t start, int32_t count,
                          int32_t patience) {
  for (;;) {
    ssize_t done = read(handle, bytes + start, (size_t)count);
    int32_t result = done >= 0 ? (int32_t)done : recover(handle, 0, patience);
    if (done >= 0 || result < 0) {
      return result;
    }
  }
}

/* A reader that has gone and the limit on file size are errors here, not signals. */
static ssize_t write_quietly(int32_t handle, const char *bytes, size_t count) {
  const struct sigaction ignore = {.sa_handler = SIG_IGN};
  struct sigaction pipe_action;
  struct sigaction size_action;
  (void)sigaction(SIGPIPE, &ignore, &pipe_action);
  (void)sigaction(SIGXFSZ, &ignore, &size_action);
  ssize_t done = write(handle, bytes, count);
  int error = errno;
  (void)sigaction(SIGPIPE, &pipe_action, NULL);
  (void)sigaction(SIGXFSZ, &size_action, NULL);
  errno = error;
  return done;
}

int32_t puck_channel_write(int32_t handle, const char *bytes, int32_t start, int32_t count,
                           int32_t patience) {
  for (;;) {
    ssize_t done = write_quietly(handle, bytes + start, (size_t)count);
    int32_t result = done >= 0 ? (int32_t)done : recover(handle, 1, patience);
    if (done >= 0 || result < 0) {
      return result;
    }
  }
}

int32_t puck_channel_seek(int32_t handle, int64_t position) {
  return lseek(handle, position, SEEK_SET) < 0 ? -errno : 0;
}

static bool settle_all(void) { return settle_channels() >= 0; }

void puck_channels_at_exit(int32_t (*settle)(void)) {
  static puck_settler settler = {.settle = settle_all};
  if (settle_channels == NULL) {
    settle_channels = settle;
    puck_settle_at_exit(&settler);
  }
}
