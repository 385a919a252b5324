#define _DEFAULT_SOURCE
#include "shell.h"

#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <sysexits.h>

#include "core/output.h"
#include "core/platform.h"
#include "core/trap.h"
#include "loader.h"
#include "os/hosted/signals.h"
#include "os/hosted/start.h"

/* A message is the number of its words and then the words, each ended by a zero byte. */
typedef struct {
  int count;
  char **words;
} message;

static int channel;
static FILE *incoming;
static sigjmp_buf after_trap;
static int32_t trap_status;

static char *receive_word(void) {
  char *word = NULL;
  size_t room = 0;
  if (getdelim(&word, &room, '\0', incoming) < 0) {
    puck_trap_handler = NULL;
    puck_exit(0);
  }
  return word;
}

static message receive(void) {
  char *number = receive_word();
  long count = strtol(number, NULL, 10);
  free(number);
  message received = {0, NULL};
  do {
    received.words = (char **)reallocarray((void *)received.words, (size_t)received.count + 1,
                                           sizeof *received.words);
    if (received.words == NULL) {
      puck_platform_exit(EX_OSERR);
    }
    received.words[received.count++] = receive_word();
  } while (received.count < count);
  return received;
}

static void discard(message old) {
  for (int i = 0; i < old.count; i++) {
    free(old.words[i]);
  }
  free((void *)old.words);
}

/* The other end may write to the terminal next. */
static void tell(const char *verb, const char *subject) {
  puck_output_flush();
  (void)dprintf(channel, "2%c%s%c%s%c", 0, verb, 0, subject, 0);
}

static puck_result supply(const char *key, char **path) {
  tell("build", key);
  message answer = receive();
  bool failed = strcmp(answer.words[0], "failed") == 0;
  *path = answer.count > 1 ? strdup(answer.words[1]) : NULL;
  discard(answer);
  return failed ? puck_modules_fail(PUCK_NOT_FOUND, "module %s could not be built", key)
                : PUCK_DONE;
}

static void leave_command(int32_t status) {
  trap_status = status;
  siglongjmp(after_trap, 1);
}

static puck_result obey(message request, void (*announce)(const char *text)) {
  if (strcmp(request.words[0], "unload") == 0) {
    return puck_modules_unload(request.words[1]);
  }
  if (strcmp(request.words[0], "list") == 0) {
    for (const puck_instance *module = puck_modules_first(); module != NULL;
         module = module->next) {
      tell("module", module->interface->key);
    }
    return PUCK_DONE;
  }
  /* The verb and the text come before the arguments. They stay until the next command. */
  static message current;
  discard(current);
  current = request;
  puck_argc = request.count - 2;
  puck_argv = request.words + 2;
  announce(request.words[1]);
  puck_result result = puck_modules_call(puck_argv[0]);
  puck_idle();
  return result;
}

static int32_t attempt(message request, void (*announce)(const char *text)) {
  if (sigsetjmp(after_trap, 1) != 0) {
    puck_signals_resume();
    puck_finalizing = false;
    puck_modules_abandon();
    return trap_status;
  }
  if (obey(request, announce) == PUCK_DONE) {
    return 0;
  }
  puck_report("puck: %s\n", puck_modules_message());
  return 1;
}

static void connect_to(const char *path) {
  struct sockaddr_un address = {.sun_family = AF_UNIX};
  (void)snprintf(address.sun_path, sizeof address.sun_path, "%s", path);
  channel = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
  bool connected =
      channel >= 0 && connect(channel, (struct sockaddr *)&address, sizeof address) == 0;
  incoming = connected ? fdopen(channel, "r") : NULL;
  if (incoming == NULL) {
    perror(path);
    puck_platform_exit(EX_OSERR);
  }
}

void puck_modules_serve(void (*announce)(const char *text)) {
  connect_to(puck_argc > 1 ? puck_argv[1] : "");
  puck_modules_supplier = supply;
  for (;;) {
    /* Ctrl-C at the prompt reaches this process too. */
    (void)signal(SIGINT, SIG_IGN);
    message request = receive();
    bool is_call = strcmp(request.words[0], "call") == 0;
    (void)signal(SIGINT, SIG_DFL);
    puck_trap_handler = leave_command;
    char status[16];
    (void)snprintf(status, sizeof status, "%d", (int)attempt(request, announce));
    puck_trap_handler = NULL;
    if (!is_call) {
      discard(request);
    }
    puck_output_settle();
    tell("done", status);
  }
}
