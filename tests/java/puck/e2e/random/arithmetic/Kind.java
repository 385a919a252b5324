package puck.e2e.random.arithmetic;

/**
 * The scalar types of random programs. A value of any of them is held in a long: a real as its
 * bits.
 */
enum Kind {
  INT8(8),
  UINT8(8),
  INT16(16),
  INT32(32),
  INT64(64),
  REAL32(32),
  REAL64(64),
  SET(32),
  BOOLEAN(1);

  final int bits;

  Kind(int bits) {
    this.bits = bits;
  }

  boolean isReal() {
    return this == REAL32 || this == REAL64;
  }

  long wrap(long value) {
    return this == UINT8 ? value & 0xFF : value << (64 - bits) >> (64 - bits);
  }

  long min() {
    return this == UINT8 ? 0 : -1L << (bits - 1);
  }

  long max() {
    return this == UINT8 ? 255 : ~min();
  }

  long real(double value) {
    return Double.doubleToLongBits(this == REAL32 ? (float) value : value);
  }
}
