/* Write, writeln and page on text files (ISO 7185, 6.9.3 to 6.9.5). */
#ifndef PUCK_PASCAL_WRITE_H
#define PUCK_PASCAL_WRITE_H

#include "file.h"

void puck_pascal_write_char(PUCK_SITE, puck_pascal_file **variable, int32_t value, int32_t width);
void puck_pascal_write_integer(PUCK_SITE, puck_pascal_file **variable, int32_t value,
                               int32_t width);
void puck_pascal_write_boolean(PUCK_SITE, puck_pascal_file **variable, int32_t value,
                               int32_t width);
void puck_pascal_write_floating(PUCK_SITE, puck_pascal_file **variable, double value,
                                int32_t width);
void puck_pascal_write_fixed(PUCK_SITE, puck_pascal_file **variable, double value, int32_t width,
                             int32_t places);
void puck_pascal_write_text(PUCK_SITE, puck_pascal_file **variable, const char *text,
                            int32_t length);
void puck_pascal_write_field(PUCK_SITE, puck_pascal_file **variable, const char *text,
                             int32_t length, int32_t width);
void puck_pascal_write_line(PUCK_SITE, puck_pascal_file **variable);
void puck_pascal_page(PUCK_SITE, puck_pascal_file **variable);

#endif
