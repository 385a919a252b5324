#define _GNU_SOURCE
#include "connection.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/un.h>
#include <sys/wait.h>
#include <unistd.h>

enum { LOCK_ATTEMPTS = 400, LOCK_PAUSE_MICROSECONDS = 5000, MOST_GROUPS = 256 };

/* For ioprio_get, which the C library does not declare. */
enum { IO_PRIORITY_OF_PROCESS = 1 };

/* Where a server listens. The address goes through the open folder, so the folder that was checked
   is the one that is used, and its path may have any length. */
typedef struct {
  int folder;
  char path[PATH_MAX];
  struct sockaddr_un address;
} place;

/* FNV-1a. */
static void mix(uint64_t *hash, const void *bytes, size_t size) {
  for (size_t i = 0; i < size; i++) {
    *hash = (*hash ^ ((const unsigned char *)bytes)[i]) * UINT64_C(0x100000001b3);
  }
}

static void mix_number(uint64_t *hash, uint64_t number) { mix(hash, &number, sizeof number); }

static void mix_file(uint64_t *hash, const char *path, bool with_content) {
  struct stat file = {0};
  (void)stat(path, &file);
  mix_number(hash, file.st_dev);
  mix_number(hash, file.st_ino);
  if (with_content) {
    mix_number(hash, (uint64_t)file.st_size);
    mix_number(hash, (uint64_t)file.st_mtim.tv_sec);
    mix_number(hash, (uint64_t)file.st_mtim.tv_nsec);
  }
}

/* What a server inherits from its first client, and cannot change for a later one. */
static void mix_inheritance(uint64_t *hash) {
  mode_t mask = umask(0);
  (void)umask(mask);
  mix_number(hash, mask);
  gid_t groups[MOST_GROUPS] = {getegid()};
  (void)getgroups(MOST_GROUPS - 1, groups + 1);
  mix(hash, groups, sizeof groups);
  mix_file(hash, "/", false);
  mix_file(hash, "/proc/self/ns/mnt", false);
  mix_number(hash, (uint64_t)getpriority(PRIO_PROCESS, 0));
  mix_number(hash, (uint64_t)sched_getscheduler(0));
  mix_number(hash, (uint64_t)syscall(SYS_ioprio_get, IO_PRIORITY_OF_PROCESS, 0));
  cpu_set_t processors = {0};
  (void)sched_getaffinity(0, sizeof processors, &processors);
  mix(hash, &processors, sizeof processors);
  const int limits[] = {RLIMIT_AS, RLIMIT_CPU, RLIMIT_DATA, RLIMIT_FSIZE};
  for (size_t i = 0; i < sizeof limits / sizeof limits[0]; i++) {
    struct rlimit limit = {0};
    (void)getrlimit(limits[i], &limit);
    mix_number(hash, limit.rlim_cur);
  }
}

/* A changed compiler or Java has another name, so no client ever reaches a stale server. */
static uint64_t server_name(const puck_installation *puck) {
  uint64_t hash = UINT64_C(0xcbf29ce484222325);
  mix(&hash, puck->home, strlen(puck->home));
  mix_file(&hash, puck->jar, true);
  mix_file(&hash, puck->java, true);
  mix_inheritance(&hash);
  return hash;
}

/* A caller may have closed a standard stream, and nothing of ours may take its number. */
static int above_streams(int descriptor) {
  if (descriptor < 0 || descriptor > STDERR_FILENO) {
    return descriptor;
  }
  int moved = fcntl(descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
  (void)close(descriptor);
  return moved;
}

static int open_private_folder(const char *path) {
  (void)mkdir(path, S_IRWXU);
  int folder = above_streams(open(path, O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC));
  struct stat status;
  if (folder >= 0 && (fstat(folder, &status) != 0 || status.st_uid != geteuid() ||
                      (status.st_mode & (S_IRWXG | S_IRWXO)) != 0)) {
    (void)close(folder);
    return -1;
  }
  return folder;
}

static bool find_place(const puck_installation *puck, place *at) {
  const char *runtime = puck_variable("XDG_RUNTIME_DIR");
  char name[sizeof "/0123456789abcdef"];
  (void)snprintf(name, sizeof name, "/%016" PRIx64, server_name(puck));
  int length = runtime != NULL && runtime[0] == '/'
                   ? snprintf(at->path, sizeof at->path, "%s/puck", runtime)
                   : snprintf(at->path, sizeof at->path, "/tmp/puck-%ju", (uintmax_t)geteuid());
  if (length < 0 || (size_t)length + sizeof name > sizeof at->path) {
    return false;
  }
  at->folder = open_private_folder(at->path);
  memcpy(at->path + length, name, sizeof name);
  at->address = (struct sockaddr_un){.sun_family = AF_UNIX};
  (void)snprintf(at->address.sun_path, sizeof at->address.sun_path, "/proc/self/fd/%d%s",
                 at->folder, name);
  return at->folder >= 0;
}

static int new_socket(void) {
  return above_streams(socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0));
}

static int connect_to(const place *at) {
  int server = new_socket();
  struct ucred peer = {0};
  socklen_t size = sizeof peer;
  if (server >= 0 &&
      (connect(server, (const struct sockaddr *)&at->address, sizeof at->address) != 0 ||
       getsockopt(server, SOL_SOCKET, SO_PEERCRED, &peer, &size) != 0 || peer.uid != geteuid())) {
    (void)close(server);
    return -1;
  }
  return server;
}

/* Whoever waits for the end of one of the caller's pipes must not wait for the server. */
static bool keep_only(int listener) {
  int nothing = above_streams(open("/dev/null", O_RDWR));
  if (nothing < 0 || dup2(listener, STDIN_FILENO) < 0 || dup2(nothing, STDOUT_FILENO) < 0 ||
      dup2(nothing, STDERR_FILENO) < 0) {
    return false;
  }
  DIR *descriptors = opendir("/proc/self/fd");
  if (descriptors == NULL) {
    return false;
  }
  for (struct dirent *entry = readdir(descriptors); entry != NULL; entry = readdir(descriptors)) {
    int descriptor = (int)strtol(entry->d_name, NULL, 10);
    if (descriptor > STDERR_FILENO) {
      (void)fcntl(descriptor, F_SETFD, FD_CLOEXEC);
    }
  }
  return closedir(descriptors) == 0;
}

static void reset_signals(void) {
  sigset_t none;
  (void)sigemptyset(&none);
  (void)sigprocmask(SIG_SETMASK, &none, NULL);
  for (int number = 1; number < NSIG; number++) {
    (void)signal(number, SIG_DFL);
  }
}

/* The server is a grandchild, since this process may become the user's program. */
static void detach_server(const puck_installation *puck, const place *at, int listener) {
  pid_t child = fork();
  if (child == 0) {
    if (setsid() >= 0 && fork() == 0 && chdir("/") == 0 && keep_only(listener)) {
      reset_signals();
      puck_become_server(puck, at->path);
    }
    _exit(0);
  }
  while (child > 0 && waitpid(child, NULL, 0) < 0 && errno == EINTR) {
  }
}

/* The client listens and connects first, so nobody polls for the JVM: requests queue up until it
   is there, and are refused if it fails. */
static int start_server(const puck_installation *puck, const place *at) {
  int listener = new_socket();
  if (listener < 0) {
    return -1;
  }
  int server = -1;
  (void)unlink(at->address.sun_path);
  if (bind(listener, (const struct sockaddr *)&at->address, sizeof at->address) == 0 &&
      listen(listener, SOMAXCONN) == 0) {
    server = connect_to(at);
  }
  if (server >= 0) {
    detach_server(puck, at, listener);
  }
  (void)close(listener);
  return server;
}

static bool lock(int folder) {
  for (int attempt = 0; attempt < LOCK_ATTEMPTS; attempt++) {
    if (flock(folder, LOCK_EX | LOCK_NB) == 0) {
      return true;
    }
    (void)usleep(LOCK_PAUSE_MICROSECONDS);
  }
  return false;
}

int puck_connect(const puck_installation *puck, bool may_start) {
  place at;
  if (!find_place(puck, &at)) {
    return -1;
  }
  int server = connect_to(&at);
  if (server < 0 && may_start && lock(at.folder)) {
    /* Another client may have had the lock first. */
    server = connect_to(&at);
    server = server >= 0 ? server : start_server(puck, &at);
    (void)flock(at.folder, LOCK_UN);
  }
  (void)close(at.folder);
  return server;
}

void puck_abandon_server(const puck_installation *puck) {
  place at;
  if (find_place(puck, &at)) {
    (void)unlink(at.address.sun_path);
    (void)close(at.folder);
  }
}
