/* Read and readln on text files (ISO 7185, 6.9.1 and 6.9.2). */
#ifndef PUCK_PASCAL_READ_H
#define PUCK_PASCAL_READ_H

#include "file.h"
#include "string.h"

/* The bounds are those of the variable that is read. */
int32_t puck_pascal_read_char(PUCK_SITE, puck_pascal_file **variable, int32_t low, int32_t high);
int32_t puck_pascal_read_integer(PUCK_SITE, puck_pascal_file **variable, int32_t low, int32_t high);

double puck_pascal_read_real(PUCK_SITE, puck_pascal_file **variable);
void puck_pascal_read_line(PUCK_SITE, puck_pascal_file **variable);

/* Takes the rest of the line, and leaves its end. */
void puck_pascal_read_string(PUCK_SITE, puck_pascal_file **variable, puck_pascal_string *target,
                             int32_t capacity);

/* Takes as much of the line as fits, and fills the rest of the array with blanks. */
void puck_pascal_read_characters(PUCK_SITE, puck_pascal_file **variable, char *target,
                                 int32_t capacity);

#endif
