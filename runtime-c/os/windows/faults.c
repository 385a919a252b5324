/* Turns stack overflows and other memory faults into traps, and walks the stack. */
#include <malloc.h>

#include "core/trap.h"
#include "lines.h"
#include "os/hosted/frames.h"
#include "os/hosted/signals.h"
#include "system.h"

/* For the report of an overflow, and for saving the program's files. */
#define SPARE_STACK (1 << 20)

/* A return address, and the room for four arguments that a caller owes. */
#define CALL_FRAME 40

/* For the handler of an overflow. Wine ignores the request. */
#define STACK_RESERVE (16 << 10)

/* ___chkstk_ms has no unwind table, and keeps fewer words than this above its return address. */
#define MOST_PUSHED 4

/* The registers at a fault that is being reported. */
static const CONTEXT *fault;

puck_stack puck_overflowed_stack;

static const RUNTIME_FUNCTION *function_at(DWORD64 address, DWORD64 *image) {
  return RtlLookupFunctionEntry(address, image, NULL);
}

/* Makes the registers those of the caller. */
static bool unwind(CONTEXT *registers, bool is_innermost) {
  DWORD64 image = 0;
  const RUNTIME_FUNCTION *function = function_at(registers->Rip, &image);
  if (function != NULL) {
    (void)RtlVirtualUnwind(UNW_FLAG_NHANDLER, image, registers->Rip, (RUNTIME_FUNCTION *)function,
                           registers, &(void *){NULL}, &(DWORD64){0}, NULL);
    return registers->Rip != 0;
  }
  for (int i = 0; is_innermost && i < MOST_PUSHED; i++) {
    registers->Rip = *(const DWORD64 *)registers->Rsp; /* NOLINT(performance-no-int-to-ptr) */
    registers->Rsp += sizeof(DWORD64);
    if (function_at(registers->Rip, &image) != NULL) {
      return true;
    }
  }
  return false;
}

void puck_frames_walk(bool (*take)(puck_frame frame)) {
  CONTEXT registers;
  if (fault != NULL) {
    registers = *fault;
  } else {
    RtlCaptureContext(&registers);
  }
  /* A return address may belong to the line after the call. */
  bool is_innermost = true;
  while (puck_lines_at(registers.Rip - !is_innermost, take) && unwind(&registers, is_innermost)) {
    is_innermost = false;
  }
}

void puck_frames_at(uintptr_t address, bool (*take)(puck_frame frame)) {
  (void)puck_lines_at(address, take);
}

bool puck_frames_could_exhaust_memory(void) { return false; }

static _Noreturn void report(const char *format, int64_t address) {
  puck_frame frame = puck_innermost_frame(0);
  puck_trap(frame.file, frame.line, 0, format, address);
}

static _Noreturn void report_overflow(void) { report("stack overflow", 0); }

/* A page or two are left of the stack, so the report goes on with another. */
static LONG leave_stack(CONTEXT *registers) {
  static char *spare;
  static CONTEXT saved;
  spare = spare != NULL ? spare : VirtualAlloc(NULL, SPARE_STACK, MEM_COMMIT, PAGE_READWRITE);
  if (spare == NULL) {
    return EXCEPTION_CONTINUE_SEARCH;
  }
  NT_TIB *thread = (NT_TIB *)NtCurrentTeb();
  saved = *registers;
  fault = &saved;
  puck_overflowed_stack = (puck_stack){thread->StackLimit, thread->StackBase};
  thread->StackLimit = spare;
  thread->StackBase = spare + SPARE_STACK;
  registers->Rsp = (uintptr_t)thread->StackBase - CALL_FRAME;
  registers->Rip = (uintptr_t)report_overflow;
  return EXCEPTION_CONTINUE_EXECUTION;
}

static LONG WINAPI on_unhandled(EXCEPTION_POINTERS *exception) {
  const EXCEPTION_RECORD *record = exception->ExceptionRecord;
  if (fault == NULL && record->ExceptionCode == EXCEPTION_STACK_OVERFLOW) {
    return leave_stack(exception->ContextRecord);
  }
  if (fault == NULL && record->ExceptionCode == EXCEPTION_ACCESS_VIOLATION) {
    fault = exception->ContextRecord;
    report("invalid memory access at address %d", (int64_t)record->ExceptionInformation[1]);
  }
  return EXCEPTION_CONTINUE_SEARCH;
}

/* This sees every exception first. A DLL may want to handle its own, so those are left for later.
 */
static LONG WINAPI on_exception(EXCEPTION_POINTERS *exception) {
  uintptr_t offset = exception->ContextRecord->Rip - (uintptr_t)&__ImageBase;
  bool is_own = offset < puck_headers_of(&__ImageBase)->OptionalHeader.SizeOfImage ||
                exception->ExceptionRecord->ExceptionCode == EXCEPTION_STACK_OVERFLOW;
  return is_own ? on_unhandled(exception) : EXCEPTION_CONTINUE_SEARCH;
}

void puck_signals_start(const void *stack_top) {
  (void)stack_top;
  (void)SetThreadStackGuarantee(&(ULONG){STACK_RESERVE});
  (void)AddVectoredExceptionHandler(1, on_exception);
  (void)SetUnhandledExceptionFilter(on_unhandled);
}

/* An overflow has used up the page that guards the stack. It comes back well below this frame. */
static void guard_again(NT_TIB *thread) {
  const uintptr_t page = 4096;
  char *here = __builtin_frame_address(0);
  char *guard = here - ((uintptr_t)here % page) - STACK_RESERVE;
  if (guard <= (char *)thread->StackLimit) {
    (void)_resetstkoflw();
  } else if (VirtualProtect(guard, page, PAGE_READWRITE | PAGE_GUARD, &(DWORD){0})) {
    (void)VirtualFree(thread->StackLimit, (size_t)(guard - (char *)thread->StackLimit),
                      MEM_DECOMMIT);
    thread->StackLimit = guard + page;
  }
}

void puck_signals_resume(void) {
  if (puck_overflowed_stack.base != NULL) {
    NT_TIB *thread = (NT_TIB *)NtCurrentTeb();
    thread->StackLimit = puck_overflowed_stack.limit;
    thread->StackBase = puck_overflowed_stack.base;
    puck_overflowed_stack = (puck_stack){0};
    guard_again(thread);
  }
  fault = NULL;
}
