#include <stdint.h>
#include <string.h>

typedef uint32_t __attribute__((may_alias)) word;

void *memmove(void *target, const void *source, size_t count) {
  unsigned char *to = target;
  const unsigned char *from = source;
  if ((uintptr_t)to - (uintptr_t)from < count) {
    while (count-- > 0) {
      to[count] = from[count];
    }
    return target;
  }
  if (((uintptr_t)to | (uintptr_t)from) % sizeof(word) == 0) {
    for (; count >= sizeof(word); count -= sizeof(word), to += sizeof(word), from += sizeof(word)) {
      *(word *)to = *(const word *)from;
    }
  }
  while (count-- > 0) {
    *to++ = *from++;
  }
  return target;
}

void *memcpy(void *target, const void *source, size_t count) __attribute__((alias("memmove")));

void *memset(void *target, int byte, size_t count) {
  unsigned char *to = target;
  if ((uintptr_t)to % sizeof(word) == 0) {
    for (; count >= sizeof(word); count -= sizeof(word), to += sizeof(word)) {
      *(word *)to = (unsigned char)byte * UINT32_C(0x01010101);
    }
  }
  while (count-- > 0) {
    *to++ = (unsigned char)byte;
  }
  return target;
}

int memcmp(const void *left, const void *right, size_t count) {
  const unsigned char *a = left;
  const unsigned char *b = right;
  for (; count > 0; count--, a++, b++) {
    if (*a != *b) {
      return *a - *b;
    }
  }
  return 0;
}

void *memchr(const void *bytes, int byte, size_t count) {
  for (const unsigned char *next = bytes; count > 0; count--, next++) {
    if (*next == (unsigned char)byte) {
      return (void *)next;
    }
  }
  return NULL;
}

size_t strlen(const char *text) {
  size_t length = 0;
  while (text[length] != '\0') {
    length++;
  }
  return length;
}

#ifdef __ARM_EABI__
/* The names under which LLVM calls these on ARM. A digit promises an alignment. */
#define ALSO(name, original) __typeof__(original)(name) __attribute__((alias(#original)))
#define ALSO_ALIGNED(name, original) \
  ALSO(name##4, original);           \
  ALSO(name##8, original)

void __aeabi_memset(void *target, size_t count, int byte) { memset(target, byte, count); }
void __aeabi_memclr(void *target, size_t count) { memset(target, 0, count); }

ALSO(__aeabi_memcpy, memmove);
ALSO(__aeabi_memmove, memmove);
ALSO_ALIGNED(__aeabi_memcpy, memmove);
ALSO_ALIGNED(__aeabi_memmove, memmove);
ALSO_ALIGNED(__aeabi_memset, __aeabi_memset);
ALSO_ALIGNED(__aeabi_memclr, __aeabi_memclr);
#endif
