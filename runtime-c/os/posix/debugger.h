/* Hands a program that has trapped to its debugger. The system's own folder provides it. */
#ifndef PUCK_POSIX_DEBUGGER_H
#define PUCK_POSIX_DEBUGGER_H

/* Under a debugger, stops with SIGABRT in the innermost frame of the program's own code, and calls
   `end` when the debugger goes on. Returns if there is no debugger. */
void puck_debugger_stop(void (*end)(void));

#endif
