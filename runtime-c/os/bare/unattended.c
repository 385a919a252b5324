/* What a library does where neither the board file nor the C program names a procedure. */
#include "board.h"

#ifdef PUCK_LIBRARY
__attribute__((weak)) void puck_board_console(int32_t byte) { (void)byte; }

__attribute__((weak)) int32_t puck_board_input(void) { return -1; }

__attribute__((weak)) void puck_board_trap(int32_t status, const char *cause, int32_t cause_room,
                                           const char *place, int32_t place_room) {
  (void)status;
  (void)cause;
  (void)cause_room;
  (void)place;
  (void)place_room;
}
#endif
