/* The client's side of the protocol that Connection.java describes. */
#ifndef PUCK_CLIENT_REQUEST_H
#define PUCK_CLIENT_REQUEST_H

/* Why a server did not carry out a request. In each case it is safe to ask elsewhere. */
typedef enum {
  PUCK_REFUSED,    /* it was gone before it began */
  PUCK_SILENT,     /* it is there, but does not answer */
  PUCK_BROKEN_OFF, /* it began, and died */
} puck_failure;

/* Ends the process as the server says, or becomes the program that it names. */
puck_failure puck_request(int server, char **arguments);

#endif
