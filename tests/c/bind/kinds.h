/* One of each thing that puck bind meets. */
#ifndef KINDS_H
#define KINDS_H
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define ANSWER (6 * 7)
#define NEGATIVE (-ANSWER)
#define ALL_BITS 0xFFFFFFFFU
#define LARGE (1LL << 40)
#define LETTER 'a'
#define THIRD (1.0 / 3)
#define GREETING "say \"hi\"\n"
#define POINT_SIZE sizeof(struct point)
#define END 9
#define TWICE(x) (2 * (x))
#define STATEMENT return 1;
#define A_TYPE unsigned long

enum colour { RED = -1, GREEN, BLUE = 7 };
typedef enum { SMALL, BIG } girth;

struct point {
  double x, y;
};
typedef struct node {
  struct node *next;
  char tag;
  long count;
  int64_t wide;
  uint16_t grid[2][3];
  union {
    float real;
    uint8_t bytes[6];
  };
  struct point at;
  int (*compare)(const struct node *, void *);
} node;
struct __attribute__((packed)) tight {
  char first;
  int32_t second;
};
#pragma pack(push, 2)
struct halves {
  char first;
  double second;
};
#pragma pack(pop)
struct message {
  int length;
  char text[];
};
struct bits {
  unsigned low : 3;
};
struct holds_bits {
  struct bits inner;
};
struct __attribute__((aligned(32))) wide_apart {
  int value;
};
typedef struct hidden hidden;
typedef int folder(int sum, int next);

extern int counter;
extern const int limit;
extern _Thread_local int own;

struct point point(double x, double y);
int fold(const int *values, size_t count, folder *step);
void divide(int a, int b, int *quotient, int *remainder);
bool is_blue(enum colour colour);
unsigned short widest(void);
const char *greeting(void);
hidden *open_hidden(void);
int read_hidden(hidden *hidden);
double sum(int count, ...);
int renamed(void) __asm__("real_name");
int sum_list(int count, va_list values);
long double precise(void);
int takes_bits(struct bits value);
static inline int quick(void) { return 1; }
#endif
