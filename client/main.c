/* The puck command: hands its command line to the resident compiler, or else to a JVM of its own.
 */
#define _GNU_SOURCE
#include <stdbool.h>
#include <string.h>
#include <unistd.h>

#include "connection.h"
#include "installation.h"
#include "request.h"

/* A server may be leaving just as the first attempt reaches it. */
enum { ATTEMPTS = 2 };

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

static bool needs_own_process(char **arguments) {
  bool runs = is_command(arguments, "run");
  for (char **word = arguments; *word != NULL && !(runs && strcmp(*word, "--") == 0); word++) {
    if (strcmp(*word, "--no-server") == 0 || names_own_file(*word)) {
      return true;
    }
  }
  /* These read standard input, for as long as the user likes. */
  return puck_variable("PUCK_NO_SERVER") != NULL || is_command(arguments, "shell") ||
         is_command(arguments, "lsp") || is_command(arguments, "fmt");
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
  puck_installation puck = puck_find_installation();
  bool is_about_server = is_command(arguments, "server");
  if (is_about_server || !needs_own_process(arguments)) {
    ask_server(&puck, arguments, !is_about_server);
  }
  puck_become_compiler(&puck, arguments);
}
