/* Finds the server of an installation, or starts it. */
#ifndef PUCK_CLIENT_CONNECTION_H
#define PUCK_CLIENT_CONNECTION_H

#include <stdbool.h>

#include "installation.h"

/* A socket whose other end is this user's, or -1. */
int puck_connect(const puck_installation *puck, bool may_start);

/* Removes the socket of a server that does not answer. It exits if it ever wakes. */
void puck_abandon_server(const puck_installation *puck);

#endif
