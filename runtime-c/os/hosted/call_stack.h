/* The active procedures, read from the executable's line tables when they are asked for. */
#ifndef PUCK_CALL_STACK_H
#define PUCK_CALL_STACK_H

#include <stdint.h>

typedef struct {
  const char *procedure;
  const char *file;
  int32_t line;
} puck_frame;

/* The program's name and line 0 stand in if the executable has no line tables. `caller` is
   a return address, or 0; it serves where a function of the C library has no unwind table. */
puck_frame puck_innermost_frame(uintptr_t caller);

/* Has the line tables read anew, since a module has been loaded. */
void puck_call_stack_refresh(void);

#endif
