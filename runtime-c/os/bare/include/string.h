/* The part of the C library's string.h that the runtime and LLVM's code use. */
#ifndef PUCK_STRING_H
#define PUCK_STRING_H

#include <stddef.h>

void *memcpy(void *target, const void *source, size_t count);
void *memmove(void *target, const void *source, size_t count);
void *memset(void *target, int byte, size_t count);
int memcmp(const void *left, const void *right, size_t count);
void *memchr(const void *bytes, int byte, size_t count);
size_t strlen(const char *text);

#endif
