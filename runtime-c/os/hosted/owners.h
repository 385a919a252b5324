/* Which object stands for each open file. The collector does not see this table, so an owner
   must strike itself off in its finalizer. */
#ifndef PUCK_OWNERS_H
#define PUCK_OWNERS_H

#include <stdint.h>

/* Enters, renews or (with NULL) strikes off the owner of a handle. Negative if that fails. */
int32_t puck_owner_set(int32_t handle, void *owner);

/* The owner of any handle of the same file, or NULL. */
void *puck_owner_find(int32_t handle);

/* Has `settle` called for every owner when the program ends, also by a trap. If it returns a
   negative number, the program fails. */
void puck_owners_at_exit(int32_t (*settle)(void *owner));

/* Calls it now, as before a child starts. A failure ends the program. */
void puck_owners_flush(void);

#endif
