/* Output, which is not buffered. */
#include "board.h"
#include "core/output.h"
#include "core/platform.h"
#include "debugger.h"

#ifdef PUCK_HAS_CONSOLE
/* The compiler's console takes the low eight bits by itself; that of a C program may not. */
void puck_output_byte(int32_t byte) {
#ifdef PUCK_LIBRARY
  byte &= 0xFF;
#endif
  puck_board_console(byte);
}

void puck_output_bytes(const char *bytes, size_t count) {
  while (count-- > 0) {
    puck_board_console((uint8_t)*bytes++);
  }
}
#else
void puck_output_byte(int32_t byte) { puck_debugger_write(PUCK_OUTPUT, &(char){(char)byte}, 1); }

void puck_output_bytes(const char *bytes, size_t count) {
  puck_debugger_write(PUCK_OUTPUT, bytes, count);
}
#endif

void puck_output_flush(void) {}

/* That of wide_output.c takes its place if the program writes 16-bit text. */
__attribute__((weak)) void puck_output_settle(void) {}
