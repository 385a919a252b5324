/* Files, pipes and sockets each have functions of their own in Windows. */
#ifndef PUCK_CHANNEL_KIND_H
#define PUCK_CHANNEL_KIND_H

#include "os/hosted/channel.h"
#include "system.h"

/* What `read` and `write` return if they would have to wait. */
#define PUCK_NOT_READY (-WSAEWOULDBLOCK)

typedef struct {
  int32_t (*read)(int32_t handle, char *bytes, int32_t count);
  int32_t (*write)(int32_t handle, const char *bytes, int32_t count);
  /* As puck_channel_wait, for watches that are all of this kind. It may return 0 early. */
  int32_t (*wait)(puck_watch *watches, int32_t count, int32_t patience);
  int32_t (*close)(int32_t handle);
} puck_channel_kind;

/* Returns the handle, or closes it and fails. A handle that is not entered is a file's. */
int32_t puck_channel_enter(int32_t handle, const puck_channel_kind *kind);

/* A pipe to or from a child. Returns the handle of this end; the child may inherit the other. */
int32_t puck_pipe_create(bool to_child, HANDLE *theirs);

#endif
