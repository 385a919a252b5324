#define _GNU_SOURCE
#include "installation.h"

#include <errno.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

void puck_fail(int status, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  (void)fputs("puck: ", stderr);
  (void)vfprintf(stderr, format, arguments);
  (void)fputc('\n', stderr);
  va_end(arguments);
  _exit(status);
}

static void *allocated(void *memory) {
  if (memory == NULL) {
    puck_fail(PUCK_EXIT_FAULT, "out of memory");
  }
  return memory;
}

char *puck_join(const char *first, const char *second) {
  char *text = NULL;
  return allocated(asprintf(&text, "%s%s", first, second) < 0 ? NULL : text);
}

const char *puck_variable(const char *name) {
  const char *value = getenv(name);
  return value != NULL && value[0] != '\0' ? value : NULL;
}

/* The absolute path of the program called java in a folder, or NULL. Links to it are not followed,
   since a version manager's shim goes by its own name. */
static char *java_in(const char *folder) {
  char *absolute = realpath(folder, NULL);
  if (absolute == NULL) {
    return NULL;
  }
  char *java = puck_join(absolute, "/java");
  free(absolute);
  struct stat file;
  if (stat(java, &file) == 0 && S_ISREG(file.st_mode) && access(java, X_OK) == 0) {
    return java;
  }
  free(java);
  return NULL;
}

static char *find_java(void) {
  const char *home = puck_variable("JAVA_HOME");
  const char *path = puck_variable("PATH");
  char *folders =
      home != NULL ? puck_join(home, "/bin") : puck_join(path != NULL ? path : "/usr/bin", "");
  char *java = NULL;
  for (char *rest = folders; java == NULL && rest != NULL;) {
    java = java_in(strsep(&rest, home != NULL ? "" : ":"));
  }
  free(folders);
  return java;
}

static char *find_home(void) {
  char *home = realpath("/proc/self/exe", NULL);
  if (home == NULL) {
    puck_fail(PUCK_EXIT_TOOL, "cannot find its own folder in /proc: %s", strerror(errno));
  }
  for (int level = 0; level < 2; level++) {
    char *slash = strrchr(home, '/');
    if (slash != NULL) {
      *slash = '\0';
    }
  }
  return home;
}

puck_installation puck_find_installation(void) {
  puck_installation puck = {.home = find_home(), .java = find_java()};
  puck.jar = puck_join(puck.home, "/lib/puck.jar");
  if (puck.java == NULL) {
    puck_fail(PUCK_EXIT_TOOL,
              "cannot find Java 17 or newer. On Debian: sudo apt-get install default-jre-headless");
  }
  if (access(puck.jar, R_OK) != 0) {
    puck_fail(PUCK_EXIT_TOOL, "cannot read %s. Link to the command instead of copying it.",
              puck.jar);
  }
  return puck;
}

static size_t count(const char *const *words) {
  size_t length = 0;
  while (words[length] != NULL) {
    length++;
  }
  return length;
}

static _Noreturn void become_java(const puck_installation *puck, const char *const *own,
                                  const char *const *arguments) {
  /* In the C locale Java cannot name a file with an accent in its path. Main.java undoes this. */
  const char *locale = puck_variable("LC_ALL");
  const char *const common[] = {
      puck->java,
      "-XX:+UseSerialGC",
      "-XX:+UseTransparentHugePages",
      "-Xmn128m",
      "-XX:-UsePerfData",
      "-Xlog:disable",
      "-Xshare:auto",
      puck_join("-XX:SharedArchiveFile=", puck_join(puck->home, "/lib/puck.jsa")),
      puck_join("-Dpuck.home=", puck->home),
      puck_join("-Dpuck.locale=", locale != NULL ? locale : ""),
      "-cp",
      puck->jar,
      NULL};
  (void)setenv("LC_ALL", "C.UTF-8", true);

  const char *const *const parts[] = {common, own, arguments};
  const char **command = (const char **)allocated(
      calloc(count(common) + count(own) + count(arguments) + 1, sizeof(char *)));
  size_t length = 0;
  for (size_t part = 0; part < sizeof parts / sizeof parts[0]; part++) {
    for (const char *const *word = parts[part]; *word != NULL; word++) {
      command[length++] = *word;
    }
  }
  execv(puck->java, (char *const *)command);
  puck_fail(PUCK_EXIT_TOOL, "cannot start %s: %s", puck->java, strerror(errno));
}

void puck_become_compiler(const puck_installation *puck, char **arguments) {
  /* One build is over before Java's second compiler has paid for itself. */
  const char *const own[] = {
      "-XX:TieredStopAtLevel=1",
      isatty(STDERR_FILENO) ? "-Dpuck.terminal=true" : "-Dpuck.terminal=false", "puck.cli.Main",
      NULL};
  become_java(puck, own, (const char *const *)arguments);
}

void puck_become_server(const puck_installation *puck, const char *socket_path) {
  /* A build that needs more memory ends the server, and its client then starts a JVM of its own.
     The second compiler competes with clang, so it gets only what is very hot. */
  const char *const own[] = {"-Xms256m",
                             "-XX:Tier4InvocationThreshold=60000",
                             "-XX:Tier4MinInvocationThreshold=8000",
                             "-XX:Tier4CompileThreshold=150000",
                             "-XX:Tier4BackEdgeThreshold=200000",
                             "-Xmx2g",
                             "-XX:+ExitOnOutOfMemoryError",
                             "puck.server.Server",
                             NULL};
  const char *const arguments[] = {socket_path, NULL};
  become_java(puck, own, arguments);
}
