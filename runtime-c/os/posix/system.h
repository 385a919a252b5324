/* What POSIX leaves to each system. The system's own folder, such as os/linux, provides it. */
#ifndef PUCK_SYSTEM_H
#define PUCK_SYSTEM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "os/hosted/memory.h"

/* Stores the path of the running executable, with a 0 after it. */
bool puck_system_program_path(char *path, size_t room);

/* A descriptor for a new file in the folder that has no name there, or -1. */
int puck_system_create_unnamed(const char *folder, unsigned mode);

/* Gives such a file a name. */
bool puck_system_name_file(int descriptor, const char *path);

/* The descriptor of this process that a path such as /dev/fd/3 names, or -1. */
int puck_system_descriptor_named(const char *path);

/* Gives an open file the access lists and other attributes of a path, as far as it can. */
void puck_system_copy_attributes(const char *path, int descriptor);

/* Has stdout or stderr write through puck_descriptor_write. */
void puck_system_write_patiently(int descriptor);

/* The registers at a fault, from the context that a signal handler gets. Each is 0 on a processor
   where the runtime can do without it. */
uintptr_t puck_system_stack_pointer(const void *context);
uintptr_t puck_system_link_register(const void *context);

/* Lets the unwinder find the procedure that has faulted. The program cannot resume after this. */
void puck_system_prepare_unwinding(void *context);

#endif
