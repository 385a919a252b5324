#define _DEFAULT_SOURCE
#include "descriptor.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include "system.h"

int puck_descriptor_above_streams(int descriptor) {
  if (descriptor < 0 || descriptor > STDERR_FILENO) {
    return descriptor;
  }
  int moved = fcntl(descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
  (void)close(descriptor);
  if (moved < 0) {
    errno = EMFILE;
  }
  return moved;
}

/* After a failure: whether to try again, which may take a wait. */
static bool recovers(int descriptor, short event) {
  if (errno == EAGAIN) {
    return poll(&(struct pollfd){descriptor, event, 0}, 1, -1) >= 0 || errno == EINTR;
  }
  return errno == EINTR;
}

ssize_t puck_descriptor_read(int descriptor, void *bytes, size_t room) {
  ssize_t count = 0;
  do {
    count = read(descriptor, bytes, room);
  } while (count < 0 && recovers(descriptor, POLLIN));
  return count;
}

bool puck_descriptor_write(int descriptor, const void *bytes, size_t count) {
  for (size_t done = 0; done < count;) {
    ssize_t step = write(descriptor, (const char *)bytes + done, count - done);
    if (step >= 0) {
      done += (size_t)step;
    } else if (!recovers(descriptor, POLLOUT)) {
      return false;
    }
  }
  return true;
}

void puck_prepare_streams(void) {
  for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++) {
    int flags = fcntl(stream, F_GETFL);
    if (flags < 0) {
      /* Open for the other direction, so that using it still fails. */
      if (open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY) < 0) {
        (void)open("/", O_RDONLY);
      }
    } else if ((flags & O_NONBLOCK) != 0 && stream != STDIN_FILENO) {
      puck_system_write_patiently(stream);
    }
  }
}
