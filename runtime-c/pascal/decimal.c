#include "decimal.h"

#include <string.h>

/* A board would need a library to divide 64 bits. */
#if __STDC_HOSTED__
#define LIMB 1000000000
#define LIMB_DIGITS 9
typedef uint32_t limb;
typedef uint64_t product;
#else
#define LIMB 10000
#define LIMB_DIGITS 4
typedef uint16_t limb;
typedef uint32_t product;
#endif

#define FRACTION_BITS 52
#define EXPONENT_MASK 0x7FF
#define EXPONENT_BIAS 1075

/* Least significant first. */
typedef struct {
  int count;
  limb limbs[PUCK_DECIMAL_DIGITS / LIMB_DIGITS];
} natural;

static void multiply_add(natural *n, uint32_t factor, product carry) {
  for (int i = 0; i < n->count; i++) {
    carry += (product)n->limbs[i] * factor;
    n->limbs[i] = (limb)(carry % LIMB);
    carry /= LIMB;
  }
  for (; carry > 0; carry /= LIMB) {
    n->limbs[n->count++] = (limb)(carry % LIMB);
  }
}

static void scale(natural *n, uint32_t base, int power) {
  while (power > 0) {
    uint32_t factor = 1;
    for (; power > 0 && factor <= LIMB / base; power--) {
      factor *= base;
    }
    multiply_add(n, factor, 0);
  }
}

/* A value is m * 2^e, which for a negative e is m * 5^-e * 10^e. */
void puck_decimal_of(puck_decimal *number, double value) {
  uint64_t bits;
  memcpy(&bits, &value, sizeof bits);
  const uint64_t hidden_bit = UINT64_C(1) << FRACTION_BITS;
  int biased = (int)(bits >> FRACTION_BITS & EXPONENT_MASK);
  int e = (biased == 0 ? 1 : biased) - EXPONENT_BIAS;
  uint64_t mantissa = (bits & (hidden_bit - 1)) | (biased == 0 ? 0 : hidden_bit);
  natural n;
  n.count = 0;
  for (int i = 0; i < 4; i++, mantissa <<= 16) {
    multiply_add(&n, 1 << 16, (product)(mantissa >> 48));
  }
  scale(&n, e < 0 ? 5 : 2, e < 0 ? -e : e);
  number->count = 0;
  for (int i = n.count - 1; i >= 0; i--) {
    for (uint32_t unit = LIMB / 10; unit > 0; unit /= 10) {
      uint8_t digit = (uint8_t)(n.limbs[i] / unit % 10);
      if (number->count > 0 || digit > 0) {
        number->digits[number->count++] = digit;
      }
    }
  }
  number->exponent = number->count == 0 ? 0 : number->count - 1 + (e < 0 ? e : 0);
}

int puck_decimal_digit(const puck_decimal *number, int64_t power) {
  int64_t index = number->exponent - power;
  return index >= 0 && index < number->count ? number->digits[index] : 0;
}

void puck_decimal_round(puck_decimal *number, int64_t power) {
  int64_t kept = number->exponent - power + 1;
  if (kept >= number->count) {
    return;
  }
  int up = puck_decimal_digit(number, power - 1) >= 5;
  number->count = kept < 0 ? 0 : (int32_t)kept;
  while (up && number->count > 0 && number->digits[number->count - 1] == 9) {
    number->count--;
  }
  if (up && number->count == 0) {
    number->digits[number->count++] = 1;
    number->exponent++;
  } else if (up) {
    number->digits[number->count - 1]++;
  }
}
