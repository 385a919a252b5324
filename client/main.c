/* The puck command: hands its command line to the resident compiler, or else to a JVM of its own.
 */
#define _GNU_SOURCE
#include <limits.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "attend.h"
#include "connection.h"
#include "installation.h"
#include "request.h"

/* A server may be leaving just as the first attempt reaches it. */
enum { ATTEMPTS = 2 };

enum { MOST_LINKS = 40 };

static bool is_command(char **arguments, const char *name) {
  while (*arguments != NULL && (*arguments)[0] == '-') {
    arguments++;
  }
  return *arguments != NULL && strcmp(*arguments, name) == 0;
}

/* Such a path means something else in another process. */
static bool names_own_file(const char *argument) {
  const char *const paths[] = {"/dev/std", "/dev/fd/", "/dev/tty", "/proc/self/"};
  for (size_t i = 0; i < sizeof paths / sizeof paths[0]; i++) {
    if (strstr(argument, paths[i]) != NULL) {
      return true;
    }
  }
  return false;
}

/* So does a link that leads to one. A flag's value may be joined to it. */
static bool leads_to_own_file(const char *argument) {
  const char *value = argument[0] != '-'              ? argument
                      : strchr(argument, '=') != NULL ? strchr(argument, '=') + 1
                                                      : argument + strnlen(argument, 2);
  char path[PATH_MAX];
  (void)snprintf(path, sizeof path, "%s", value);
  for (int links = 0; links < MOST_LINKS; links++) {
    char text[PATH_MAX] = "";
    if (readlink(path, text, sizeof text - 1) < 0) {
      break;
    }
    if (names_own_file(text)) {
      return true;
    }
    char *slash = text[0] == '/' ? NULL : strrchr(path, '/');
    char *name = slash == NULL ? path : slash + 1;
    (void)snprintf(name, sizeof path - (size_t)(name - path), "%s", text);
  }
  return names_own_file(argument);
}

static bool needs_own_process(char **arguments) {
  bool runs = is_command(arguments, "run");
  for (char **word = arguments; *word != NULL && !(runs && strcmp(*word, "--") == 0); word++) {
    if (strcmp(*word, "--no-server") == 0 || leads_to_own_file(*word)) {
      return true;
    }
  }
  /* These read standard input, for as long as the user likes. */
  return puck_variable("PUCK_NO_SERVER") != NULL || is_command(arguments, "shell") ||
         is_command(arguments, "monitor") || is_command(arguments, "lsp") ||
         is_command(arguments, "fmt");
}

/* Returns only if no server has done the work. */
static void ask_server(const puck_installation *puck, char **arguments, bool may_start) {
  puck_failure failure = PUCK_REFUSED;
  for (int attempt = 0; attempt < ATTEMPTS && failure == PUCK_REFUSED; attempt++) {
    int server = puck_connect(puck, may_start);
    if (server < 0) {
      return;
    }
    failure = puck_request(server, arguments);
    (void)close(server);
  }
  if (failure == PUCK_SILENT) {
    puck_abandon_server(puck);
  }
}

int main(int argc, char **argv) {
  char **arguments = argc > 0 ? argv + 1 : argv;
  /* The compiler asks for this, in the command that runs a program for a board. */
  if (argc > 2 && strcmp(argv[1], "--attend") == 0) {
    puck_attend(argv + 2);
  }
  puck_installation puck = puck_find_installation();
  bool is_about_server = is_command(arguments, "server");
  if (is_about_server || !needs_own_process(arguments)) {
    ask_server(&puck, arguments, !is_about_server);
  }
  puck_become_compiler(&puck, arguments);
}
