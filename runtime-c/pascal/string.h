/* The string package of the Pascal extension (section 2.7). A source is its characters and their
   number; a destination is the variable and its capacity. The two may be the same string. */
#ifndef PUCK_PASCAL_STRING_H
#define PUCK_PASCAL_STRING_H

#include <stdint.h>

#include "core/site.h"

typedef struct {
  int32_t length;
  char text[];
} puck_pascal_string;

void puck_pascal_assign(PUCK_SITE, const char *source, int32_t length, puck_pascal_string *target,
                        int32_t capacity);
void puck_pascal_concat(PUCK_SITE, const char *source, int32_t length, puck_pascal_string *target,
                        int32_t capacity);
void puck_pascal_substr(PUCK_SITE, const char *source, int32_t length, puck_pascal_string *target,
                        int32_t capacity, int32_t from, int32_t to, int32_t count);
void puck_pascal_putchar(PUCK_SITE, int32_t character, puck_pascal_string *target, int32_t capacity,
                         int32_t position);
int32_t puck_pascal_getchar(PUCK_SITE, const char *source, int32_t length, int32_t position);
int32_t puck_pascal_pos(const char *pattern, int32_t pattern_length, const char *text,
                        int32_t length);

/* Negative, zero or positive as a is below, equal to or above b. */
int32_t puck_pascal_compare(const char *a, int32_t a_length, const char *b, int32_t b_length);

/* The same, as if the shorter one were filled up with blanks. */
int32_t puck_pascal_compare_padded(const char *a, int32_t a_length, const char *b,
                                   int32_t b_length);

#endif
