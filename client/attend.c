#define _GNU_SOURCE
#include "attend.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

#include "installation.h"

/* As a program whose output is lost ends, and one that a signal ends. */
enum { OUTPUT_LOST = 74, SIGNALLED = 128 };

/* In milliseconds. QEMU starts within the first of its own time; a board that sleeps takes no more,
   and is given the second. */
enum { STARTING_WORK = 250, LONGEST_START = 1000, TICK = 10 };

/* A child that does not outlive this process. */
static pid_t divide(void) {
  pid_t parent = getpid();
  pid_t child = fork();
  if (child < 0) {
    puck_fail(PUCK_EXIT_TOOL, "cannot start a process: %s", strerror(errno));
  }
  if (child == 0 && (prctl(PR_SET_PDEATHSIG, SIGTERM) != 0 || getppid() != parent)) {
    _exit(PUCK_EXIT_TOOL);
  }
  return child;
}

static _Noreturn void become(char **command, int input) {
  if (input >= 0) {
    (void)dup2(input, STDIN_FILENO);
  }
  execv(command[0], command);
  puck_fail(PUCK_EXIT_TOOL, "cannot start %s: %s", command[0], strerror(errno));
}

static void await_start(pid_t emulator) {
  clockid_t clock = 0;
  struct timespec used = {0};
  (void)clock_getcpuclockid(emulator, &clock);
  for (int waited = 0; waited < LONGEST_START && clock_gettime(clock, &used) == 0 &&
                       used.tv_sec * 1000 + used.tv_nsec / 1000000 < STARTING_WORK;
       waited += TICK) {
    (void)poll(NULL, 0, TICK);
  }
}

static _Noreturn void feed(pid_t emulator, int pipe) {
  (void)close(STDOUT_FILENO);
  (void)close(STDERR_FILENO);
  await_start(emulator);
  char bytes[256];
  for (;;) {
    ssize_t count = read(STDIN_FILENO, bytes, sizeof bytes);
    if (count <= 0 || write(pipe, bytes, (size_t)count) != count) {
      _exit(0);
    }
  }
}

void puck_attend(char **command) {
  struct termios terminal;
  int typed = tcgetattr(STDIN_FILENO, &terminal) == 0;
  int input_flags = fcntl(STDIN_FILENO, F_GETFL);
  int output_flags = fcntl(STDOUT_FILENO, F_GETFL);
  int ends[2] = {-1, -1};
  if (!typed && pipe2(ends, O_CLOEXEC) != 0) {
    puck_fail(PUCK_EXIT_TOOL, "cannot make a pipe: %s", strerror(errno));
  }
  pid_t emulator = divide();
  if (emulator == 0) {
    become(command, ends[0]);
  }
  (void)close(ends[0]);
  if (!typed && divide() == 0) {
    feed(emulator, ends[1]);
  }
  (void)close(ends[1]);

  int status = 0;
  while (waitpid(emulator, &status, WNOHANG) == 0) {
    /* Without events, only an error or a hang-up ends the wait early. */
    struct pollfd output = {.fd = STDOUT_FILENO};
    if (poll(&output, 1, TICK) > 0) {
      (void)kill(emulator, SIGKILL);
      (void)waitpid(emulator, NULL, 0);
      if (typed) {
        (void)tcsetattr(STDIN_FILENO, TCSANOW, &terminal);
      }
      (void)fcntl(STDIN_FILENO, F_SETFL, input_flags);
      (void)fcntl(STDOUT_FILENO, F_SETFL, output_flags);
      exit(OUTPUT_LOST);
    }
  }
  exit(WIFEXITED(status) ? WEXITSTATUS(status) : SIGNALLED + WTERMSIG(status));
}
