#include "os/hosted/socket.h"

#include <stdio.h>
#include <stdlib.h>
#include <winsock2.h>
#include <ws2tcpip.h>

#include "channel_kind.h"

#define PORT_ROOM 12

static int32_t checked(int result) { return result < 0 ? -WSAGetLastError() : result; }

static int32_t receive(int32_t handle, char *bytes, int32_t count) {
  return checked(recv((SOCKET)handle, bytes, count, 0));
}

static int32_t transmit(int32_t handle, const char *bytes, int32_t count) {
  return checked(send((SOCKET)handle, bytes, count, 0));
}

static bool is_in(int32_t handle, fd_set *set) {
  return handle >= 0 && FD_ISSET((SOCKET)handle, set);
}

/* Not WSAPoll, which before 2020 never told of a refused connection. A set is a count and as many
   sockets as it says, whatever FD_SETSIZE is. */
static int32_t wait_for_sockets(puck_watch *watches, int32_t count, int32_t patience) {
  enum { READING, WRITING, FAILING, SETS };
  size_t size = sizeof(fd_set) + ((size_t)count * sizeof(SOCKET));
  char *memory = calloc(SETS, size);
  if (memory == NULL) {
    return -ERROR_NOT_ENOUGH_MEMORY;
  }
  fd_set *sets[SETS] = {(fd_set *)memory, (fd_set *)(memory + size),
                        (fd_set *)(memory + (2 * size))};
  for (int32_t i = 0; i < count; i++) {
    for (int j = READING; j < SETS && watches[i].handle >= 0; j++) {
      SOCKET *members = (SOCKET *)((char *)sets[j] + offsetof(fd_set, fd_array));
      if ((j != READING) == (watches[i].to_write != 0)) {
        members[sets[j]->fd_count++] = (SOCKET)watches[i].handle;
      }
    }
  }
  struct timeval limit = {patience / 1000, patience % 1000 * 1000};
  int32_t error =
      checked(select(0, sets[READING], sets[WRITING], sets[FAILING], patience < 0 ? NULL : &limit));
  int32_t ready = 0;
  for (int32_t i = 0; i < count && error >= 0; i++) {
    int32_t handle = watches[i].handle;
    watches[i].is_ready = watches[i].to_write
                              ? is_in(handle, sets[WRITING]) || is_in(handle, sets[FAILING])
                              : is_in(handle, sets[READING]);
    ready += watches[i].is_ready;
  }
  free(memory);
  return error < 0 ? error : ready;
}

static int32_t close_socket(int32_t handle) { return checked(closesocket((SOCKET)handle)); }

/* Writers have buffers of their own, so the system need not wait for more bytes. */
static int32_t adopt(SOCKET made) {
  static const puck_channel_kind kind = {receive, transmit, wait_for_sockets, close_socket};
  if (made == INVALID_SOCKET) {
    return -WSAGetLastError();
  }
  (void)SetHandleInformation(puck_handle((int32_t)made), HANDLE_FLAG_INHERIT, 0);
  (void)ioctlsocket(made, (long)FIONBIO, &(u_long){1});
  (void)setsockopt(made, IPPROTO_TCP, TCP_NODELAY, (const char *)&(BOOL){TRUE}, sizeof(BOOL));
  return puck_channel_enter((int32_t)made, &kind);
}

/* SO_REUSEADDR is not needed here, and would let another program take the port. */
static int32_t serve(int32_t handle, const ADDRINFOW *address, int32_t patience) {
  (void)patience;
  int32_t error = checked(bind((SOCKET)handle, address->ai_addr, (int)address->ai_addrlen));
  return error < 0 ? error : checked(listen((SOCKET)handle, SOMAXCONN));
}

static int32_t call(int32_t handle, const ADDRINFOW *address, int32_t patience) {
  int32_t result = checked(connect((SOCKET)handle, address->ai_addr, (int)address->ai_addrlen));
  result = result == PUCK_NOT_READY ? puck_channel_await(handle, 1, patience) : result;
  if (result < 0) {
    return result;
  }
  int error = 0;
  result = checked(
      getsockopt((SOCKET)handle, SOL_SOCKET, SO_ERROR, (char *)&error, &(int){sizeof error}));
  return result < 0 ? result : -error;
}

static int32_t look_up(const char *host, int32_t port, ADDRINFOW **found) {
  static bool started;
  started = started || WSAStartup(MAKEWORD(2, 2), &(WSADATA){0}) == 0;
  if (port < 0 || port > UINT16_MAX) {
    return -ERROR_INVALID_PARAMETER;
  }
  /* To Windows the empty name means every address of this machine. */
  if (*host == '\0') {
    return -WSAHOST_NOT_FOUND;
  }
  wchar_t service[PORT_ROOM];
  (void)_snwprintf(service, PORT_ROOM, L"%d", (int)port);
  wchar_t *name = puck_to_wide(host);
  int32_t error =
      name == NULL ? -ERROR_NOT_ENOUGH_MEMORY
                   : -GetAddrInfoW(name, service, &(ADDRINFOW){.ai_socktype = SOCK_STREAM}, found);
  free(name);
  return error;
}

/* Tries each address of the host, and gives the last error if none serves. */
static int32_t open_socket(const char *host, int32_t port, int32_t patience,
                           int32_t (*use)(int32_t, const ADDRINFOW *, int32_t)) {
  ADDRINFOW *found = NULL;
  int32_t result = look_up(host, port, &found);
  if (result < 0) {
    return result;
  }
  result = -WSAHOST_NOT_FOUND;
  for (const ADDRINFOW *next = found; next != NULL && result < 0; next = next->ai_next) {
    int32_t handle = adopt(socket(next->ai_family, SOCK_STREAM, 0));
    result = handle < 0 ? handle : use(handle, next, patience);
    if (result >= 0) {
      result = handle;
    } else if (handle >= 0) {
      (void)puck_channel_close(handle);
    }
  }
  FreeAddrInfoW(found);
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
    int32_t result = adopt(accept((SOCKET)listener, NULL, NULL));
    if (result != PUCK_NOT_READY && result != -WSAECONNRESET) {
      return result;
    }
    result = puck_channel_await(listener, 0, patience);
    if (result < 0) {
      return result;
    }
  }
}

int32_t puck_socket_address(int32_t handle, int32_t of_peer, char *host, int32_t room) {
  struct sockaddr_storage storage = {0};
  struct sockaddr *address = (struct sockaddr *)&storage;
  int size = sizeof storage;
  int32_t error = checked((of_peer ? getpeername : getsockname)((SOCKET)handle, address, &size));
  char service[PORT_ROOM];
  if (error == 0) {
    error = -getnameinfo(address, size, host, (DWORD)room, service, sizeof service,
                         NI_NUMERICHOST | NI_NUMERICSERV);
  }
  return error != 0 ? error : (int32_t)strtol(service, NULL, 10);
}

int32_t puck_socket_end_output(int32_t handle) {
  return checked(shutdown((SOCKET)handle, SD_SEND));
}
