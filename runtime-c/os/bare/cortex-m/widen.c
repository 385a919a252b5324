/* libgcc has this conversion in one piece with addition, which is ten times its size. A program
   that only prints its reals needs none of that, and any other gets libgcc's. */
#include <stdint.h>

#if __ARM_ARCH > 6 && !defined __ARM_FP
__attribute__((weak)) uint64_t __aeabi_f2d(uint32_t single) {
  int32_t exponent = (int32_t)(single >> 23 & 0xFF);
  uint32_t fraction = single << 9;
  if (exponent == 0 && fraction != 0) {
    exponent = -__builtin_clz(fraction);
    fraction <<= 1 - exponent;
    exponent += 1023 - 127;
  } else if (exponent == 0xFF) {
    exponent = 0x7FF;
    fraction |= fraction == 0 ? 0 : 0x80000000U;
  } else if (exponent != 0) {
    exponent += 1023 - 127;
  }
  return (uint64_t)((single & 0x80000000U) | (uint32_t)exponent << 20) << 32 | (uint64_t)fraction
                                                                                   << 20;
}
#endif
