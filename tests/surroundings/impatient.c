/* Runs a command whose standard streams do not wait. */
#include <fcntl.h>
#include <unistd.h>

int main(int argc, char **argv) {
  for (int stream = 0; stream <= STDERR_FILENO; stream++) {
    (void)fcntl(stream, F_SETFL, fcntl(stream, F_GETFL) | O_NONBLOCK);
  }
  return argc > 1 ? execvp(argv[1], argv + 1) : 1;
}
