/* Writes out what the program's files have buffered, whichever way it ends. */
#ifndef PUCK_SETTLE_H
#define PUCK_SETTLE_H

#include <stdbool.h>

/* EX_IOERR of sysexits.h. */
#define PUCK_LOSS_STATUS 74

/* One kind of file. `settle` reports its own failures, and tells whether there were none. */
typedef struct puck_settler {
  bool (*settle)(void);
  struct puck_settler *next;
  bool is_listed;
} puck_settler;

/* Has it called once at the exit, however often it is added. A failure makes the status 74. */
void puck_settle_at_exit(puck_settler *settler);

/* Ends the program with that status now. All else is still saved. */
_Noreturn void puck_exit_after_loss(void);

#endif
