#include <fcntl.h>
#include <io.h>
#include <stdio.h>
#include <stdlib.h>

#include "core/module.h"
#include "os/hosted/signals.h"
#include "os/hosted/start.h"
#include "system.h"

/* Of the C library, which declares it in no header. */
int __wgetmainargs(int *count, wchar_t ***words, wchar_t ***environment, int expands, int *mode);

/* Those that main gets are in the system's code page, which lacks most characters. */
static void take_arguments(void) {
  int count = 0;
  wchar_t **words = NULL;
  if (__wgetmainargs(&count, &words, &(wchar_t **){NULL}, 0, &(int){0}) < 0 || count != puck_argc) {
    return;
  }
  for (int i = 0; i < count; i++) {
    char *word = puck_from_wide(words[i]);
    puck_argv[i] = word == NULL ? puck_argv[i] : word;
  }
}

/* In text mode the C library would change line ends, also in bytes that are no text. */
static void prepare_streams(void) {
  static char buffer[64 << 10];
  (void)_setmode(_fileno(stdout), _O_BINARY);
  (void)_setmode(_fileno(stderr), _O_BINARY);
  if (!_isatty(_fileno(stdout))) {
    (void)setvbuf(stdout, buffer, _IOFBF, sizeof buffer);
  }
}

int main(int argc, char **argv) {
  puck_argc = argc;
  puck_argv = argv;
  take_arguments();
  prepare_streams();
  puck_signals_start(&argc);
  puck_run();
}
