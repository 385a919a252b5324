/* What the linker script and the board file tell the runtime. */
#ifndef PUCK_BOARD_H
#define PUCK_BOARD_H

#include <stdint.h>

/* The stack grows down to puck_stack_end. Compiled procedures trap at puck_stack_limit, and leave
   the rest to the runtime and to the frames of interrupts. */
extern char puck_stack_end[], puck_stack_limit[], puck_stack_top[];

/* The variables with initial values, of which flash has a copy, and then those that are cleared. */
extern uint32_t puck_data_start[], puck_data_end[], puck_bss_end[];
extern const uint32_t puck_data_image[];

extern char puck_heap_start[], puck_heap_end[];

typedef void (*puck_handler)(void);

/* The procedures are null unless the board file names them. */
typedef struct {
  void (*console)(int32_t byte);
  int32_t (*input)(void);
  void (*trap)(int32_t status);
  const puck_handler *vectors;
  int32_t vector_count;
} puck_board;

/* Generated. */
extern const puck_board puck_this_board;

/* Gives the variables their first values and runs the program. */
_Noreturn void puck_start(void);

#endif
