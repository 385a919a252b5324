/* What each platform folder provides to the portable part of the runtime. */
#ifndef PUCK_PLATFORM_H
#define PUCK_PLATFORM_H

#include <stddef.h>
#include <stdint.h>

/* Standard output, buffered. */
void puck_output_byte(int32_t byte);
void puck_output_bytes(const char *bytes, size_t count);
void puck_output_flush(void);

/* Standard error, after all that standard output has been given. */
void puck_platform_report(const char *text);

/* What is reported from here on belongs to a trap. */
void puck_platform_begin_trap(void);

/* Reports the active procedures, innermost first. */
void puck_platform_report_call_stack(void);

/* Flushes the output and stops. The status is a failing one if output was lost. */
_Noreturn void puck_platform_exit(int32_t status);

#endif
