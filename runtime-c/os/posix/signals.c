#define _DEFAULT_SOURCE
#include "os/hosted/signals.h"

#include <signal.h>
#include <stdbool.h>
#include <stdint.h>
#include <sys/resource.h>

#include "core/trap.h"
#include "os/hosted/call_stack.h"
#include "system.h"

/* Linux leaves at least 128 MB free below the stack, whatever the limit was at the start. */
#define STACK_SIZE ((rlim_t)64 << 20)
/* A frame too large to fit faults this far past the limit at most, since its pages are probed. */
#define GUARD_SIZE ((uintptr_t)2 << 20)

static uintptr_t stack_start;
static rlim_t stack_limit;

/* The collector does not scan that section. */
#pragma clang section bss = "puck_plain"
static char handler_stack[64 << 10];
#pragma clang section bss = ""
static volatile sig_atomic_t handled_signal;

/* Where LLVM has no probes, a function may store into its frame before Puck's own have run. */
static bool is_below_limit(const void *context) {
  uintptr_t pointer = puck_system_stack_pointer(context);
  return pointer != 0 && stack_start - pointer > stack_limit;
}

static void on_fault(int signal, siginfo_t *info, void *context) {
  uintptr_t address = (uintptr_t)info->si_addr;
  bool in_guard = address < stack_start && stack_start - address < stack_limit + GUARD_SIZE;
  bool overflow = signal == SIGSEGV && (in_guard || is_below_limit(context));
  handled_signal = signal;
  puck_system_prepare_unwinding(context);
  puck_frame frame = puck_innermost_frame(puck_system_link_register(context));
  puck_trap(frame.file, frame.line, 0,
            overflow ? "stack overflow" : "invalid memory access at address %d", (int64_t)address);
}

static void arm(void) {
  struct sigaction action = {.sa_sigaction = on_fault,
                             .sa_flags = (int)(SA_SIGINFO | SA_ONSTACK | SA_RESETHAND)};
  sigaction(SIGSEGV, &action, NULL);
  sigaction(SIGBUS, &action, NULL);
}

static rlim_t raise_stack_limit(void) {
  struct rlimit limit = {STACK_SIZE, STACK_SIZE};
  getrlimit(RLIMIT_STACK, &limit);
  /* Without any limit, endless recursion would exhaust the machine instead of trapping. */
  if (limit.rlim_cur < STACK_SIZE || limit.rlim_cur == RLIM_INFINITY) {
    limit.rlim_cur = limit.rlim_max < STACK_SIZE ? limit.rlim_max : STACK_SIZE;
    setrlimit(RLIMIT_STACK, &limit);
  }
  return limit.rlim_cur;
}

void puck_signals_start(const void *stack_top) {
  stack_start = (uintptr_t)stack_top;
  stack_limit = raise_stack_limit();

  stack_t alternate = {.ss_sp = handler_stack, .ss_size = sizeof handler_stack};
  sigaltstack(&alternate, NULL);
  arm();
}

void puck_signals_resume(void) {
  if (handled_signal != 0) {
    sigset_t blocked;
    sigemptyset(&blocked);
    sigaddset(&blocked, handled_signal);
    sigprocmask(SIG_UNBLOCK, &blocked, NULL);
    handled_signal = 0;
    arm();
  }
}
