#include <stdio.h>

enum { PUSH, LOAD, STORE, ADD, DIVIDE, MODULO, JUMP, IF_ZERO, STOP };

static int code[100], size;

static void emit(int operation, int operand) {
  code[size++] = operation;
  code[size++] = operand;
}

static int execute(void) {
  int stack[64] = {0}, cells[8] = {0}, pc = 0, top = -1;
  for (;;) {
    int operation = code[pc], operand = code[pc + 1];
    pc += 2;
    /* NOLINTBEGIN(clang-analyzer-core.*): the program keeps the stack in bounds. */
    switch (operation) {
      case PUSH:
        stack[++top] = operand;
        break;
      case LOAD:
        stack[++top] = cells[operand];
        break;
      case STORE:
        cells[operand] = stack[top--];
        break;
      case ADD:
        top--;
        stack[top] += stack[top + 1];
        break;
      case DIVIDE:
        top--;
        stack[top] /= stack[top + 1];
        break;
      case MODULO:
        top--;
        stack[top] %= stack[top + 1];
        break;
      case JUMP:
        pc = operand;
        break;
      case IF_ZERO:
        if (stack[top--] == 0) {
          pc = operand;
        }
        break;
      default:
        return cells[operand];
    }
    /* NOLINTEND(clang-analyzer-core.*) */
  }
}

int main(void) {
  emit(PUSH, 5000000);
  emit(STORE, 0);
  emit(LOAD, 0);
  emit(IF_ZERO, 48);
  emit(LOAD, 0);
  emit(PUSH, -1);
  emit(ADD, 0);
  emit(STORE, 0);
  emit(LOAD, 0);
  emit(STORE, 1);
  emit(LOAD, 1);
  emit(IF_ZERO, 4);
  emit(LOAD, 1);
  emit(PUSH, 10);
  emit(MODULO, 0);
  emit(LOAD, 2);
  emit(ADD, 0);
  emit(STORE, 2);
  emit(LOAD, 1);
  emit(PUSH, 10);
  emit(DIVIDE, 0);
  emit(STORE, 1);
  emit(JUMP, 20);
  emit(STOP, 0);
  emit(STOP, 2);
  printf("%d\n", execute());
}
