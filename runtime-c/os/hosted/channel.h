/* Files, pipes and sockets as sequences of bytes. A negative result is an error, as in
   core/failure.h. A patience is the longest wait in milliseconds. */
#ifndef PUCK_CHANNEL_H
#define PUCK_CHANNEL_H

#include <stdint.h>

#define PUCK_FOREVER (-1)

enum { PUCK_OPEN_READ, PUCK_OPEN_CREATE, PUCK_OPEN_APPEND };

typedef struct {
  int32_t handle;   /* a negative one is never ready */
  int32_t to_write; /* 1 to wait for room, 0 for bytes or their end */
  int32_t is_ready;
} puck_watch;

/* Returns a handle, which puck_channel_close gives back. */
int32_t puck_channel_open(const char *path, int32_t mode);
int32_t puck_channel_close(int32_t handle);

/* As puck_disk_create and puck_disk_publish, for handles of this kind. */
int32_t puck_channel_create(const char *path);
int32_t puck_channel_publish(int32_t handle, const char *path);

/* These move 1..count bytes at `start`, and return their number. A read gives 0 at the end. */
int32_t puck_channel_read(int32_t handle, char *bytes, int32_t start, int32_t count,
                          int32_t patience);
int32_t puck_channel_write(int32_t handle, const char *bytes, int32_t start, int32_t count,
                           int32_t patience);

int32_t puck_channel_seek(int32_t handle, int64_t position);

/* Returns how many are ready; 0 when the patience is at an end. */
int32_t puck_channel_wait(puck_watch *watches, int32_t count, int32_t patience);

/* Waits for one handle. The end of the patience is an error. */
int32_t puck_channel_await(int32_t handle, int32_t to_write, int32_t patience);

/* Has `settle` called when the program ends, also by a trap. A negative result fails the program.
 */
void puck_channels_at_exit(int32_t (*settle)(void));

#endif
