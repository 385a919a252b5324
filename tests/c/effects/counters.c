_Thread_local int own = 5;
int shared = 6;

void count(void) {
  own++;
  shared++;
}
