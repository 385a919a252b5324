#define _GNU_SOURCE
#include "request.h"

#include <arpa/inet.h>
#include <errno.h>
#include <limits.h>
#include <poll.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "installation.h"

enum { PATIENCE_MILLISECONDS = 15000, LONGEST_PAYLOAD = 1 << 22 };

typedef struct {
  char kind;
  uint32_t size;
  char *payload;
} frame;

static void add_frame(FILE *request, char kind, const char *text) {
  uint32_t size = htonl((uint32_t)strlen(text));
  (void)fputc(kind, request);
  (void)fwrite(&size, sizeof size, 1, request);
  (void)fputs(text, request);
}

static bool write_all(int descriptor, const char *bytes, size_t size, bool is_socket) {
  while (size > 0) {
    ssize_t done =
        is_socket ? send(descriptor, bytes, size, MSG_NOSIGNAL) : write(descriptor, bytes, size);
    if (done >= 0) {
      bytes += done;
      size -= (size_t)done;
    } else if (errno == EAGAIN) {
      (void)poll(&(struct pollfd){.fd = descriptor, .events = POLLOUT}, 1, -1);
    } else if (errno != EINTR) {
      return false;
    }
  }
  return true;
}

static bool send_request(int server, char **arguments) {
  char folder[PATH_MAX];
  char *bytes = NULL;
  size_t size = 0;
  FILE *request = getcwd(folder, sizeof folder) == NULL ? NULL : open_memstream(&bytes, &size);
  if (request == NULL) {
    return false;
  }
  add_frame(request, 'D', folder);
  for (char **variable = environ; *variable != NULL; variable++) {
    add_frame(request, 'V', *variable);
  }
  for (char **argument = arguments; *argument != NULL; argument++) {
    add_frame(request, 'A', *argument);
  }
  if (isatty(STDERR_FILENO)) {
    add_frame(request, 'T', "");
  }
  add_frame(request, 'G', "");
  bool sent = fclose(request) == 0 && write_all(server, bytes, size, true);
  free(bytes);
  return sent;
}

static bool read_all(int server, void *target, size_t size) {
  for (char *bytes = target; size > 0;) {
    ssize_t done = read(server, bytes, size);
    if (done > 0) {
      bytes += done;
      size -= (size_t)done;
    } else if (done == 0 || errno != EINTR) {
      return false;
    }
  }
  return true;
}

/* The payload is terminated, and lasts until the next call. */
static bool receive(int server, frame *reply) {
  static char payload[LONGEST_PAYLOAD + 1];
  if (!read_all(server, &reply->kind, 1) || !read_all(server, &reply->size, sizeof reply->size)) {
    return false;
  }
  reply->size = ntohl(reply->size);
  reply->payload = payload;
  if (reply->size > LONGEST_PAYLOAD || !read_all(server, payload, reply->size)) {
    return false;
  }
  payload[reply->size] = '\0';
  return true;
}

static _Noreturn void become_program(const frame *reply) {
  char **command = (char **)calloc((size_t)reply->size + 1, sizeof(char *));
  if (command != NULL) {
    size_t count = 0;
    for (char *word = reply->payload; word < reply->payload + reply->size;
         word += strlen(word) + 1) {
      command[count++] = word;
    }
    execv(reply->payload, command);
  }
  puck_fail(PUCK_EXIT_TOOL, "cannot start %s: %s", reply->payload, strerror(errno));
}

/* A server that was told to stop keeps the connection until it is gone. */
static _Noreturn void finish(int server, int status) {
  char nothing = 0;
  (void)read_all(server, &nothing, 1);
  _exit(status);
}

static void follow_replies(int server) {
  bool has_printed = false;
  frame reply;
  while (receive(server, &reply)) {
    switch (reply.kind) {
      case 'O':
        has_printed = true;
        if (!write_all(STDOUT_FILENO, reply.payload, reply.size, false)) {
          puck_fail(PUCK_EXIT_TOOL, "cannot write standard output: it is full or closed");
        }
        break;
      case 'E':
        (void)write_all(STDERR_FILENO, reply.payload, reply.size, false);
        break;
      case 'R':
        become_program(&reply);
      default:
        finish(server, (unsigned char)reply.payload[0]);
    }
  }
  if (has_printed) {
    puck_fail(PUCK_EXIT_FAULT, "the server ended in the middle of its output");
  }
}

puck_failure puck_request(int server, char **arguments) {
  frame greeting;
  if (poll(&(struct pollfd){.fd = server, .events = POLLIN}, 1, PATIENCE_MILLISECONDS) == 0) {
    return PUCK_SILENT;
  }
  if (!receive(server, &greeting) || !send_request(server, arguments)) {
    return PUCK_REFUSED;
  }
  follow_replies(server);
  return PUCK_BROKEN_OFF;
}
