#define _DEFAULT_SOURCE
#include <ucontext.h>

#include "os/posix/system.h"

#define REGISTERS(context) (((ucontext_t *)(context))->uc_mcontext)

uintptr_t puck_system_stack_pointer(const void *context) {
#if defined(__arm__)
  return REGISTERS(context).arm_sp;
#elif defined(__aarch64__)
  return REGISTERS(context).sp;
#elif defined(__riscv)
  return REGISTERS(context).__gregs[REG_SP];
#else
  (void)context;
  return 0;
#endif
}

uintptr_t puck_system_link_register(const void *context) {
#if defined(__arm__)
  return REGISTERS(context).arm_lr;
#elif defined(__riscv)
  return REGISTERS(context).__gregs[REG_RA];
#else
  (void)context;
  return 0;
#endif
}

/* ARM's unwinder takes the place of a fault for a return address, and looks just before it. That
   is another procedure if the first instruction has faulted. */
void puck_system_prepare_unwinding(void *context) {
#if defined(__arm__)
  REGISTERS(context).arm_pc += 2;
#else
  (void)context;
#endif
}
