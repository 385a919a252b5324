/* C's thread-local variables, for the one thread that there is. */
#include <stdint.h>
#include <string.h>

#include "os/bare/cpu.h"

/* On Arm the variables follow two words that belong to the thread. */
#define THREAD_HEADER 8

extern char puck_thread[];
extern const char puck_thread_image[], puck_thread_image_end[];

/* The compiler counts on it to change no register but r0. */
PUCK_NAKED void *__aeabi_read_tp(void) { __asm__("ldr r0, =puck_thread; bx lr"); }

__attribute__((constructor(101))) static void fill(void) {
  memcpy(puck_thread + THREAD_HEADER, puck_thread_image,
         (uintptr_t)puck_thread_image_end - (uintptr_t)puck_thread_image);
}
