/* A debugger shows the frame that a signal arrives in. So a handler gives the process the registers
   of the frame that has trapped, with SIGABRT waiting. No instruction is ever run there. */
#define _GNU_SOURCE
#include "os/posix/debugger.h"

#include <fcntl.h>
#include <signal.h>
#include <stdbool.h>
#include <string.h>
#include <ucontext.h>
#include <unistd.h>
#include <unwind.h>

#include "os/hosted/frames.h"

static void (*end_program)(void);

static bool is_traced(void) {
  static const char key[] = "TracerPid:\t";
  char status[1024] = {0};
  int file = open("/proc/self/status", O_RDONLY | O_CLOEXEC);
  if (file < 0) {
    return false;
  }
  bool known = read(file, status, sizeof status - 1) > 0;
  (void)close(file);
  const char *tracer = known ? strstr(status, key) : NULL;
  return tracer != NULL && tracer[sizeof key - 1] != '0';
}

/* A debugger has stopped at such a signal already, in the right place. */
static bool is_handling_fault(void) {
  stack_t alternate;
  return sigaltstack(NULL, &alternate) == 0 && (alternate.ss_flags & SS_ONSTACK) != 0;
}

#ifdef __x86_64__
static bool is_own;

static bool note_own(puck_frame frame) {
  (void)frame;
  is_own = true;
  return false;
}

static _Unwind_Reason_Code enter_own_frame(struct _Unwind_Context *frame, void *context) {
  static const struct {
    int dwarf, saved;
  } preserved[] = {{3, REG_RBX},  {6, REG_RBP},  {12, REG_R12},
                   {13, REG_R13}, {14, REG_R14}, {15, REG_R15}};
  uintptr_t call = _Unwind_GetIP(frame) - 1;
  puck_frames_at(call, note_own);
  if (!is_own) {
    return _URC_NO_REASON;
  }
  greg_t *registers = ((ucontext_t *)context)->uc_mcontext.gregs;
  for (size_t i = 0; i < sizeof preserved / sizeof *preserved; i++) {
    registers[preserved[i].saved] = (greg_t)_Unwind_GetGR(frame, preserved[i].dwarf);
  }
  registers[REG_RSP] = (greg_t)_Unwind_GetCFA(frame);
  registers[REG_RIP] = (greg_t)call;
  return _URC_END_OF_STACK;
}
#else
static _Unwind_Reason_Code enter_own_frame(struct _Unwind_Context *frame, void *context) {
  (void)frame;
  (void)context;
  return _URC_END_OF_STACK;
}
#endif

static void on_abort(int signal) {
  (void)signal;
  end_program();
}

/* Debuggers let SIGURG pass without a word. */
static void on_urgent(int signal, siginfo_t *info, void *context) {
  (void)signal;
  (void)info;
  (void)_Unwind_Backtrace(enter_own_frame, context);
  sigdelset(&((ucontext_t *)context)->uc_sigmask, SIGABRT);
  (void)raise(SIGABRT);
}

void puck_debugger_stop(void (*end)(void)) {
  if (!is_traced() || is_handling_fault()) {
    return;
  }
  end_program = end;
  struct sigaction urgent = {.sa_sigaction = on_urgent, .sa_flags = SA_SIGINFO};
  sigemptyset(&urgent.sa_mask);
  sigaddset(&urgent.sa_mask, SIGABRT);
  (void)sigaction(SIGABRT, &(struct sigaction){.sa_handler = on_abort}, NULL);
  (void)sigaction(SIGURG, &urgent, NULL);
  (void)raise(SIGURG);
}
