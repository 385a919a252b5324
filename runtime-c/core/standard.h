/* The standard streams, for callers that want a failure back: it is a negative result, as in
   failure.h. Stream 1 shares its buffer with platform.h's output. */
#ifndef PUCK_STANDARD_H
#define PUCK_STANDARD_H

#include <stdint.h>

/* Flushes the output, and waits for 1..room bytes to put at `start`. Returns 0 at the end. */
int32_t puck_standard_read(char *bytes, int32_t start, int32_t room);

/* To stream 1 or 2. */
int32_t puck_standard_write(int32_t stream, const char *bytes, int32_t count);
int32_t puck_standard_flush(void);

#endif
