/* What the collectors ask of the system. */
#ifndef PUCK_MEMORY_H
#define PUCK_MEMORY_H

#include <stddef.h>
#include <stdint.h>

/* The bytes of memory that this process may use. */
uint64_t puck_system_memory(void);

/* The bytes of the variables of the program and of its libraries. */
size_t puck_system_variable_bytes(void);

/* Asks for large pages in a range; the system may refuse. */
void puck_system_use_large_pages(void *start, void *end);

/* Clears memory of which little has been touched yet, without touching the rest. */
void puck_system_clear_fresh(void *start, size_t size);

#endif
