/* Text on standard output. A string ends at its first 0X, or else with its array of `room`. */
#ifndef PUCK_OUTPUT_H
#define PUCK_OUTPUT_H

#include <stdint.h>

void puck_output_string8(const char *chars, int32_t room);

/* These two write UTF-8. The halves of a surrogate pair may come in separate calls. */
void puck_output_char16(int32_t unit);
void puck_output_string16(const uint16_t *chars, int32_t room);

/* Writes U+FFFD for half a surrogate pair that still waits for the other. */
void puck_output_settle(void);

/* These two put blanks on the left to fill `width`. */
void puck_output_field(const char *chars, int32_t count, int64_t width);
void puck_output_integer(int64_t value, int64_t width);

#endif
