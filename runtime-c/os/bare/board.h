/* What the linker script and the board file tell the runtime.

   The runtime is compiled for the kind of board, so that a program carries nothing for what its
   board lacks. BarePlatform.java defines these:

     PUCK_HAS_CONSOLE, PUCK_HAS_INPUT, PUCK_HAS_TRAP   the board file names that procedure
     PUCK_HAS_DEBUGGER   semihosting may be used
     PUCK_TRAP_CODES     a trap is reported by its number
     PUCK_LIBRARY        the start, the vectors and the linker script are those of a C program */
#ifndef PUCK_BOARD_H
#define PUCK_BOARD_H

#include <stdbool.h>
#include <stdint.h>

/* The stack grows down to puck_stack_end. Compiled procedures trap at puck_stack_limit, and leave
   the rest to the runtime and to the frames of interrupts. */
extern char puck_stack_end[], puck_stack_limit[], puck_stack_top[];

/* The variables with initial values, of which flash has a copy, and then those that are cleared. */
extern uint32_t puck_data_start[], puck_data_end[], puck_bss_end[];
extern const uint32_t puck_data_image[];

extern char puck_heap_start[], puck_heap_end[];

typedef void (*puck_handler)(void);

/* The compiler generates the rest, from the board file. */
extern const puck_handler puck_vectors[];
extern const int32_t puck_vector_count;

/* False if no handler can change which objects are reachable. */
extern const bool puck_handlers_store_pointers;

void puck_board_console(int32_t byte);
int32_t puck_board_input(void);

/* The texts end in a zero, which their room counts. With trap codes they are null, and `status` is
   the code. */
void puck_board_trap(int32_t status, const char *cause, int32_t cause_room, const char *place,
                     int32_t place_room);

/* Whether it takes the texts. If not, it waits for the report wherever that can be given. */
extern const bool puck_board_trap_runs_first;

/* Gives the variables their first values and runs the program. */
_Noreturn void puck_start(void);

/* Runs the constructors of C. A program that has C files calls it first. */
void puck_construct(void);

#endif
