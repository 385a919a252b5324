/* TCP. Handles, patience and errors are as in channel.h, which reads and writes a connection. */
#ifndef PUCK_SOCKET_H
#define PUCK_SOCKET_H

#include <stdint.h>

/* These return a handle. A port of 0 has the system choose one. */
int32_t puck_socket_listen(const char *host, int32_t port);
int32_t puck_socket_accept(int32_t listener, int32_t patience);
int32_t puck_socket_connect(const char *host, int32_t port, int32_t patience);

/* Stores the address of this end or of the other as a numeral, and returns its port. */
int32_t puck_socket_address(int32_t handle, int32_t of_peer, char *host, int32_t room);

/* Tells the other end that no more bytes will come. */
int32_t puck_socket_end_output(int32_t handle);

#endif
