/* What POSIX leaves to each system. The system's own folder, such as os/linux, provides it. */
#ifndef PUCK_SYSTEM_H
#define PUCK_SYSTEM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The bytes of memory that this process may use. */
uint64_t puck_system_memory(void);

/* Asks for large pages in a range; the system may refuse. */
void puck_system_use_large_pages(void *start, void *end);

/* Stores the path of the running executable, with a 0 after it. */
bool puck_system_program_path(char *path, size_t room);

/* A handle for a new file in the folder that has no name there, or -1. */
int puck_system_create_unnamed(const char *folder, unsigned mode);

/* Gives such a file a name. */
bool puck_system_name_file(int handle, const char *path);

/* The registers at a fault, from the context that a signal handler gets. Each is 0 on a processor
   where the runtime can do without it. */
uintptr_t puck_system_stack_pointer(const void *context);
uintptr_t puck_system_link_register(const void *context);

/* Lets the unwinder find the procedure that has faulted. The program cannot resume after this. */
void puck_system_prepare_unwinding(void *context);

#endif
