package puck.ir;

/** Operations on two operands of one type, with a result of that type. Integers wrap. */
public enum Operator {
  ADD,
  SUBTRACT,
  MULTIPLY,
  AND,
  OR,
  XOR,
  /** The count of this and the next two must be below the width. */
  SHIFT_LEFT,
  SHIFT_RIGHT_SIGNED,
  SHIFT_RIGHT_UNSIGNED,
  /**
   * Rounds towards zero. For this and the next, the divisor must not be 0, and the quotient must
   * fit.
   */
  QUOTIENT,
  REMAINDER,
  /** For this and the next, the operands must not be negative either. */
  UNSIGNED_QUOTIENT,
  UNSIGNED_REMAINDER,
  REAL_ADD,
  REAL_SUBTRACT,
  REAL_MULTIPLY,
  REAL_DIVIDE;

  boolean isReal() {
    return compareTo(REAL_ADD) >= 0;
  }

  boolean divides() {
    return compareTo(QUOTIENT) >= 0 && !isReal();
  }
}
