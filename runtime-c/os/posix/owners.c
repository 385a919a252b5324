#include "os/hosted/owners.h"

#include <errno.h>
#include <stdbool.h>
#include <stddef.h>

#include "handles.h"
#include "os/hosted/settle.h"

static int32_t (*settle_owner)(void *owner);

int32_t puck_owner_set(int32_t handle, void *owner) {
  puck_open_file *file = puck_handle_file(handle);
  if (file == NULL) {
    return -EBADF;
  }
  file->owner = owner;
  return 0;
}

void *puck_owner_find(int32_t handle) { return puck_handle_find_owner(handle); }

static bool settle_all(void) {
  bool failed = false;
  for (int32_t handle = 0; handle < puck_handle_limit(); handle++) {
    const puck_open_file *file = puck_handle_file(handle);
    failed |= file != NULL && file->owner != NULL && settle_owner(file->owner) < 0;
  }
  return !failed;
}

void puck_owners_at_exit(int32_t (*settle)(void *owner)) {
  static puck_settler settler = {.settle = settle_all};
  if (settle_owner == NULL) {
    settle_owner = settle;
    puck_settle_at_exit(&settler);
  }
}

void puck_owners_flush(void) {
  if (settle_owner != NULL && !settle_all()) {
    puck_exit_after_loss();
  }
}
