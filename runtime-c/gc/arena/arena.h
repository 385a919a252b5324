/* What a platform provides to the collectors in gc/builtin and gc/none. */
#ifndef PUCK_ARENA_H
#define PUCK_ARENA_H

#include <stdbool.h>
#include <stddef.h>

#include "core/site.h"

/* All the memory that the heap may ever use, aligned for any object. Called once. */
void *puck_arena_reserve(size_t *size);

/* Makes a part of that ready before it is touched, or else says that it cannot. Boards need not. */
bool puck_arena_commit(void *start, size_t size);

/* Gives `visit` the global variables, and the stack from `innermost` on. */
void puck_arena_visit_roots(const void *innermost,
                            void (*visit)(const void *start, const void *end));

/* Traps if the heap may not be used now. */
void puck_arena_check_access(PUCK_SITE);

/* Runs `work` while nothing else can move pointers. */
void puck_arena_exclusively(void (*work)(void));

#endif
