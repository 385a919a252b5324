/* A place in a source file, as generated code passes it to functions that may trap. */
#ifndef PUCK_SITE_H
#define PUCK_SITE_H

#include <stdint.h>

#define PUCK_SITE const char *file, int32_t line, int32_t column
#define PUCK_AT_SITE file, line, column

#endif
