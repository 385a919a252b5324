/* The traps that the processor or the stack's limit gives rise to. */
#ifndef PUCK_FAULTS_H
#define PUCK_FAULTS_H

#include <stdint.h>

/* The file is NULL if the place is not known. */
_Noreturn void puck_report_stack_overflow(const char *file, int32_t line);

enum puck_fault { PUCK_BAD_ADDRESS, PUCK_NO_HANDLER, PUCK_OTHER_FAULT };

/* `code` is the instruction's address, and `detail` the bad address or the interrupt's number. */
_Noreturn void puck_report_fault(uint32_t code, enum puck_fault fault, uint32_t detail);

#endif
