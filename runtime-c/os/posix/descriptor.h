/* File descriptors that behave alike however the program was started. */
#ifndef PUCK_DESCRIPTOR_H
#define PUCK_DESCRIPTOR_H

#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>

/* Moves a new descriptor off the number of a standard stream that is closed, where it would get
   that stream's output. -1 stays -1. */
int puck_descriptor_above_streams(int descriptor);

/* As read and write, but they carry on after a signal, and wait even if the descriptor is set not
   to. Writing is whole or fails. */
ssize_t puck_descriptor_read(int descriptor, void *bytes, size_t room);
bool puck_descriptor_write(int descriptor, const void *bytes, size_t count);

/* For the start of a program: keeps files off the numbers of closed standard streams, whoever opens
   them, and has stdio wait for streams that are set not to. */
void puck_prepare_streams(void);

#endif
