#define _GNU_SOURCE
#include "os/hosted/socket.h"

#include <errno.h>
#include <netdb.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <unistd.h>

#include "core/failure.h"
#include "os/hosted/channel.h"

#define FLAGS (SOCK_CLOEXEC | SOCK_NONBLOCK)
#define PORT_ROOM 12

static int32_t lookup_failure(int number) {
  return number == EAI_SYSTEM ? -errno : PUCK_LOOKUP_FAILURE + number;
}

static void switch_on(int handle, int level, int option) {
  (void)setsockopt(handle, level, option, &(int){1}, sizeof(int));
}

static int32_t serve(int handle, const struct addrinfo *address, int32_t patience) {
  (void)patience;
  switch_on(handle, SOL_SOCKET, SO_REUSEADDR);
  return bind(handle, address->ai_addr, address->ai_addrlen) == 0 && listen(handle, SOMAXCONN) == 0
             ? 0
             : -errno;
}

/* Writers have buffers of their own, so the system need not wait for more bytes. */
static void send_at_once(int handle) { switch_on(handle, IPPROTO_TCP, TCP_NODELAY); }

static int32_t call(int handle, const struct addrinfo *address, int32_t patience) {
  send_at_once(handle);
  if (connect(handle, address->ai_addr, address->ai_addrlen) != 0 && errno != EINPROGRESS) {
    return -errno;
  }
  int32_t ready = puck_channel_await(handle, 1, patience);
  if (ready < 0) {
    return ready;
  }
  int error = 0;
  socklen_t size = sizeof error;
  return getsockopt(handle, SOL_SOCKET, SO_ERROR, &error, &size) == 0 ? -error : -errno;
}

/* Tries each address of the host, and gives the last error if none serves. */
static int32_t open_socket(const char *host, int32_t port, int32_t patience,
                           int32_t (*use)(int, const struct addrinfo *, int32_t)) {
  if (port < 0 || port > UINT16_MAX) {
    return -EINVAL;
  }
  char service[PORT_ROOM];
  (void)snprintf(service, sizeof service, "%d", (int)port);
  const struct addrinfo wanted = {.ai_socktype = SOCK_STREAM, .ai_flags = AI_NUMERICSERV};
  struct addrinfo *found = NULL;
  int number = getaddrinfo(host, service, &wanted, &found);
  if (number != 0) {
    return lookup_failure(number);
  }
  int32_t result = -ENOENT;
  for (const struct addrinfo *next = found; next != NULL && result < 0; next = next->ai_next) {
    int handle = socket(next->ai_family, SOCK_STREAM | FLAGS, 0);
    result = handle < 0 ? -errno : use(handle, next, patience);
    if (result >= 0) {
      result = handle;
    } else if (handle >= 0) {
      (void)close(handle);
    }
  }
  freeaddrinfo(found);
  return result;
}

int32_t puck_socket_listen(const char *host, int32_t port) {
  return open_socket(host, port, 0, serve);
}

int32_t puck_socket_connect(const char *host, int32_t port, int32_t patience) {
  return open_socket(host, port, patience, call);
}

int32_t puck_socket_accept(int32_t listener, int32_t patience) {
  for (;;) {
    int handle = accept4(listener, NULL, NULL, FLAGS);
    if (handle >= 0) {
      send_at_once(handle);
      return handle;
    }
    if (errno != EAGAIN && errno != EINTR && errno != ECONNABORTED) {
      return -errno;
    }
    int32_t ready = puck_channel_await(listener, 0, patience);
    if (ready < 0) {
      return ready;
    }
  }
}

int32_t puck_socket_address(int32_t handle, int32_t of_peer, char *host, int32_t room) {
  struct sockaddr_storage storage = {0};
  struct sockaddr *address = (struct sockaddr *)&storage;
  socklen_t size = sizeof storage;
  if ((of_peer ? getpeername(handle, address, &size) : getsockname(handle, address, &size)) != 0) {
    return -errno;
  }
  char service[PORT_ROOM];
  int number = getnameinfo(address, size, host, (socklen_t)room, service, sizeof service,
                           NI_NUMERICHOST | NI_NUMERICSERV);
  return number != 0 ? lookup_failure(number) : (int32_t)strtol(service, NULL, 10);
}

int32_t puck_socket_end_output(int32_t handle) {
  return shutdown(handle, SHUT_WR) == 0 ? 0 : -errno;
}
