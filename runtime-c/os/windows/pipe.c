/* Pipes that never block. Windows cannot say whether a pipe has room, so each has a buffer, with a
   transfer that goes on in the background. The pipe is ready when that has ended. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "channel_kind.h"

#define PIPE_ROOM 65536
#define BUFFER_ROOM 16384
#define NAME_ROOM 64

typedef struct pipe_end {
  struct pipe_end *next;
  HANDLE handle;
  OVERLAPPED transfer;
  bool writes, is_busy;
  int32_t error;
  DWORD start, end; /* of what has been read and not yet taken */
  char buffer[BUFFER_ROOM];
} pipe_end;

static pipe_end *pipes;

static pipe_end **link_to(int32_t handle) {
  pipe_end **link = &pipes;
  while ((*link)->handle != puck_handle(handle)) {
    link = &(*link)->next;
  }
  return link;
}

static void begin(pipe_end *p, BOOL done) {
  p->is_busy = done || GetLastError() == ERROR_IO_PENDING;
  p->error = p->is_busy ? 0 : puck_last_error();
}

static bool is_ready(pipe_end *p) {
  if (!p->writes && !p->is_busy && p->start == p->end && p->error == 0) {
    p->start = p->end = 0;
    begin(p, ReadFile(p->handle, p->buffer, BUFFER_ROOM, NULL, &p->transfer));
  }
  if (p->is_busy && HasOverlappedIoCompleted(&p->transfer)) {
    p->is_busy = false;
    p->error = puck_checked(GetOverlappedResult(p->handle, &p->transfer, &p->end, FALSE));
  }
  return !p->is_busy;
}

static int32_t read_pipe(int32_t handle, char *bytes, int32_t count) {
  pipe_end *p = *link_to(handle);
  if (!is_ready(p) || (p->start == p->end && p->error == 0)) {
    return PUCK_NOT_READY;
  }
  if (p->error < 0) {
    return p->error == -ERROR_BROKEN_PIPE ? 0 : p->error;
  }
  DWORD taken = p->end - p->start < (DWORD)count ? p->end - p->start : (DWORD)count;
  memcpy(bytes, p->buffer + p->start, taken);
  p->start += taken;
  return (int32_t)taken;
}

static int32_t write_pipe(int32_t handle, const char *bytes, int32_t count) {
  pipe_end *p = *link_to(handle);
  if (!is_ready(p)) {
    return PUCK_NOT_READY;
  }
  count = count < BUFFER_ROOM ? count : BUFFER_ROOM;
  if (p->error == 0) {
    memcpy(p->buffer, bytes, (size_t)count);
    begin(p, WriteFile(p->handle, p->buffer, (DWORD)count, NULL, &p->transfer));
  }
  return p->error < 0 ? p->error : count;
}

static int32_t wait_for_pipes(puck_watch *watches, int32_t count, int32_t patience) {
  HANDLE events[MAXIMUM_WAIT_OBJECTS];
  DWORD waiting = 0;
  int32_t ready = 0;
  for (int32_t i = 0; i < count; i++) {
    pipe_end *p = watches[i].handle < 0 ? NULL : *link_to(watches[i].handle);
    watches[i].is_ready = p != NULL && is_ready(p);
    ready += watches[i].is_ready;
    if (p != NULL && waiting < MAXIMUM_WAIT_OBJECTS) {
      events[waiting++] = p->transfer.hEvent;
    }
  }
  if (ready == 0 && patience != 0) {
    DWORD limit = patience < 0 ? INFINITE : (DWORD)patience;
    (void)WaitForMultipleObjects(waiting, events, FALSE, count > MAXIMUM_WAIT_OBJECTS ? 1 : limit);
  }
  return ready;
}

static DWORD WINAPI release(void *end) {
  pipe_end *p = end;
  if (p->is_busy) {
    (void)GetOverlappedResult(p->handle, &p->transfer, &p->end, TRUE);
  }
  (void)CloseHandle(p->handle);
  (void)CloseHandle(p->transfer.hEvent);
  free(p);
  return 0;
}

/* The last bytes must still arrive, but the child may not read them before its output is read. */
static int32_t close_pipe(int32_t handle) {
  pipe_end **link = link_to(handle);
  pipe_end *p = *link;
  *link = p->next;
  HANDLE helper = p->writes && !is_ready(p) ? CreateThread(NULL, 0, release, p, 0, NULL) : NULL;
  if (helper != NULL) {
    return puck_checked(CloseHandle(helper));
  }
  (void)CancelIo(p->handle);
  return (int32_t)release(p);
}

int32_t puck_pipe_create(bool to_child, HANDLE *theirs) {
  static const puck_channel_kind kind = {read_pipe, write_pipe, wait_for_pipes, close_pipe};
  static unsigned serial;
  char name[NAME_ROOM];
  (void)snprintf(name, sizeof name, "\\\\.\\pipe\\puck-%lx-%x", GetCurrentProcessId(), serial++);
  DWORD mode = (to_child ? PIPE_ACCESS_OUTBOUND : PIPE_ACCESS_INBOUND) | FILE_FLAG_OVERLAPPED |
               FILE_FLAG_FIRST_PIPE_INSTANCE;
  int32_t ours = puck_number(
      CreateNamedPipeA(name, mode, PIPE_REJECT_REMOTE_CLIENTS, 1, PIPE_ROOM, PIPE_ROOM, 0, NULL));
  if (ours < 0) {
    return ours;
  }
  SECURITY_ATTRIBUTES inherited = {.nLength = sizeof inherited, .bInheritHandle = TRUE};
  DWORD access =
      to_child ? GENERIC_READ | FILE_WRITE_ATTRIBUTES : GENERIC_WRITE | FILE_READ_ATTRIBUTES;
  int32_t other = puck_number(CreateFileA(name, access, 0, &inherited, OPEN_EXISTING, 0, NULL));
  *theirs = other < 0 ? NULL : puck_handle(other);
  pipe_end *p = other < 0 ? NULL : malloc(sizeof *p);
  if (p == NULL) {
    (void)CloseHandle(puck_handle(ours));
    return other < 0 ? other : -ERROR_NOT_ENOUGH_MEMORY;
  }
  *p = (pipe_end){.next = pipes,
                  .handle = puck_handle(ours),
                  .writes = to_child,
                  .transfer = {.hEvent = CreateEventW(NULL, TRUE, FALSE, NULL)}};
  pipes = p;
  return puck_channel_enter(ours, &kind);
}
