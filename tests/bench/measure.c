/* Runs the program that is its argument, and prints the processor time in microseconds, the peak
   resident memory in kilobytes, and a digest of the output. time(1) counts only hundredths. */
#define _DEFAULT_SOURCE

#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static long microseconds(struct timeval time) { return time.tv_sec * 1000000 + time.tv_usec; }

/* By words, to keep up with a program that does nothing but write. */
static uint64_t digest(FILE *output) {
  static uint64_t block[8192];
  uint64_t hash = 0;
  size_t length = sizeof block;
  while (length == sizeof block) {
    length = fread(block, 1, sizeof block, output);
    memset((char *)block + length, 0, sizeof block - length);
    for (size_t i = 0; i < sizeof block / sizeof *block; i++) {
      hash = (hash ^ hash >> 32 ^ block[i]) * 0x9E3779B97F4A7C15;
    }
    hash += length;
  }
  return hash;
}

int main(int count, char **arguments) {
  int ends[2];
  if (count != 2 || pipe(ends) != 0) {
    return 1;
  }
  pid_t child = fork();
  if (child == 0) {
    dup2(ends[1], STDOUT_FILENO);
    execv(arguments[1], &arguments[1]);
    perror(arguments[1]);
    _exit(1);
  }
  close(ends[1]);
  FILE *output = fdopen(ends[0], "r");
  if (output == NULL) {
    return 1;
  }
  uint64_t hash = digest(output);
  int status;
  struct rusage usage;
  if (fclose(output) != 0 || child < 0 || wait4(child, &status, 0, &usage) < 0 || status != 0) {
    return 1;
  }
  printf("%ld %ld %" PRIx64 "\n", microseconds(usage.ru_utime) + microseconds(usage.ru_stime),
         usage.ru_maxrss, hash);
}
