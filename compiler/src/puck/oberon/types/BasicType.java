package puck.oberon.types;

/**
 * The basic types of all dialects, named by representation. Each dialect has its own names for
 * them.
 */
public enum BasicType implements Type {
  BOOLEAN(8),
  CHAR8(8),
  CHAR16(16),
  INT8(8),
  /** Oberon-07's BYTE. */
  UINT8(8),
  INT16(16),
  INT32(32),
  INT64(64),
  REAL32(32),
  REAL64(64),
  SET(32),
  SET64(64),
  SYSTEM_BYTE(8),
  SYSTEM_PTR(0),
  NIL(0),
  STRING8(8),
  STRING16(16),
  /** What a proper procedure returns. */
  NONE(0),
  INVALID(0);

  private final int bits;

  BasicType(int bits) {
    this.bits = bits;
  }

  /** For a string, those of a character. */
  public int bits() {
    return bits;
  }

  @Override
  public boolean isInteger() {
    return compareTo(INT8) >= 0 && compareTo(INT64) <= 0;
  }

  @Override
  public boolean isReal() {
    return this == REAL32 || this == REAL64;
  }

  @Override
  public boolean isSet() {
    return this == SET || this == SET64;
  }

  @Override
  public boolean isCharacter() {
    return this == CHAR8 || this == CHAR16;
  }

  @Override
  public boolean isString() {
    return this == STRING8 || this == STRING16;
  }

  @Override
  public boolean isInvalid() {
    return this == INVALID;
  }

  @Override
  public boolean isPointer() {
    return this == SYSTEM_PTR;
  }

  public boolean isSigned() {
    return isInteger() && this != UINT8;
  }

  /** Of an integer or character type. */
  public long min() {
    return isSigned() ? -1L << (bits - 1) : 0;
  }

  public long max() {
    return isSigned() ? ~min() : (1L << bits) - 1;
  }

  public boolean contains(long value) {
    return value >= min() && value <= max();
  }

  /** The value of this type that has the same low bits. */
  public long wrap(long value) {
    int unused = Long.SIZE - bits;
    return isSigned() ? value << unused >> unused : value << unused >>> unused;
  }

  /** Of a set type. */
  public int maxElement() {
    return bits - 1;
  }

  /** The string type of a character type. */
  public BasicType string() {
    return bits == 8 ? STRING8 : STRING16;
  }

  /** The character type of a string type. */
  public BasicType character() {
    return bits == 8 ? CHAR8 : CHAR16;
  }
}
