/* A handler's side in C. */
volatile int counted;
static void (*hook)(void);
static volatile int *watched;

void attach(void (*procedure)(void), int *variable) {
  hook = procedure;
  watched = variable;
}

void dispatch(void) {
  counted++;
  if (hook != 0) {
    hook();
    *watched = 1;
  }
}
