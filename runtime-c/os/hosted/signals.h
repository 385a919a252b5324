/* Turns stack overflows and other memory faults into traps. */
#ifndef PUCK_SIGNALS_H
#define PUCK_SIGNALS_H

/* `stack_top` is the address of a variable of main. */
void puck_signals_start(const void *stack_top);

/* For a program that goes on after a trap. A handler serves once, and is set again here. */
void puck_signals_resume(void);

#endif
