#define _DEFAULT_SOURCE
/* For the signals that stop threads. */
#define GC_THREADS
#define GC_NO_THREAD_REDIRECTS
#include "start.h"

#include <gc/gc.h>
#include <signal.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#ifdef _WIN32
void puck_start_collector(void) { GC_INIT(); }
#else
extern char **environ;

/* Some of the others change the sizes of objects, or when they may be freed. */
static bool is_heeded(const char *variable) {
  static const char *const harmless[] = {
      "GC_MAXIMUM_HEAP_SIZE=", "GC_INITIAL_HEAP_SIZE=",   "GC_DONT_GC=", "GC_MARKERS=",
      "GC_PRINT_STATS=",       "GC_PRINT_VERBOSE_STATS=", "GC_LOG_FILE="};
  for (size_t i = 0; i < sizeof harmless / sizeof *harmless; i++) {
    if (strncmp(variable, harmless[i], strlen(harmless[i])) == 0) {
      return true;
    }
  }
  return strncmp(variable, "GC_", strlen("GC_")) != 0;
}

/* The heeded variables, and a setting that can be made in no other way: free memory goes back to
   the system after so many collections. The usual few may be over in a millisecond. */
static char **heeded_environment(void) {
  static char setting[] = "GC_UNMAP_THRESHOLD=64";
  static char *alone[] = {setting, NULL};
  size_t count = 0;
  while (environ != NULL && environ[count] != NULL) {
    count++;
  }
  /* It is never freed, since another thread may be reading it. */
  char **copy = count == 0 ? NULL : (char **)calloc(count + 2, sizeof *copy);
  if (copy == NULL) {
    return alone;
  }
  copy[0] = setting;
  for (size_t i = 0, kept = 1; i < count; i++) {
    if (is_heeded(environ[i])) {
      copy[kept++] = environ[i];
    }
  }
  return copy;
}

/* The collector takes two signals for stopping threads, but it knows of no thread to stop. */
void puck_start_collector(void) {
  enum { TAKEN = 2 };
  const int signals[TAKEN] = {GC_get_suspend_signal(), GC_get_thr_restart_signal()};
  struct sigaction actions[TAKEN];
  sigset_t taken;
  sigset_t blocked;
  (void)sigemptyset(&taken);
  for (int i = 0; i < TAKEN; i++) {
    (void)sigaddset(&taken, signals[i]);
    (void)sigaction(signals[i], NULL, &actions[i]);
  }
  (void)sigprocmask(SIG_BLOCK, &taken, &blocked);
  static char **heeded;
  char **whole = environ;
  environ = heeded = heeded_environment();
  GC_INIT();
  environ = whole;
  for (int i = 0; i < TAKEN; i++) {
    (void)sigaction(signals[i], &actions[i], NULL);
  }
  (void)sigprocmask(SIG_SETMASK, &blocked, NULL);
}
#endif
