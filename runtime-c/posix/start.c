#include "start.h"

#include "module.h"
#include "signals.h"

int puck_argc;
char **puck_argv;

int main(int argc, char **argv) {
  puck_argc = argc;
  puck_argv = argv;
  puck_signals_start(&argc);
  puck_run();
}
