/* The tree that this command belongs to, and the Java that runs it. */
#ifndef PUCK_CLIENT_INSTALLATION_H
#define PUCK_CLIENT_INSTALLATION_H

/* As in ExitStatus.java. */
enum { PUCK_EXIT_TOOL = 3, PUCK_EXIT_FAULT = 4 };

typedef struct {
  const char *home;
  const char *jar;
  const char *java;
} puck_installation;

/* Ends the process with a message if there is no Java, or no compiler. */
puck_installation puck_find_installation(void);

/* Becomes a JVM that carries out this one command line. */
_Noreturn void puck_become_compiler(const puck_installation *puck, char **arguments);

/* Becomes a server, which finds its listening socket on standard input. */
_Noreturn void puck_become_server(const puck_installation *puck, const char *socket_path);

/* NULL for a variable that is unset or empty. */
const char *puck_variable(const char *name);

/* The two texts in one, which is never freed. */
char *puck_join(const char *first, const char *second);

_Noreturn void puck_fail(int status, const char *format, ...) __attribute__((format(printf, 2, 3)));

#endif
