package puck.ir;

/** Pure functions of operands of one type. Each has a template in helpers.stg. */
public enum Intrinsic {
  /** Rounds down. For this and the next, the divisor must not be 0; the lowest integer wraps. */
  FLOOR_DIV(2),
  FLOOR_MOD(2),
  /** The lowest integer stays as it is. */
  ABS(1),
  REAL_ABS(1),
  REAL_NEGATE(1),
  SQUARE_ROOT(1),
  /** To the left for a positive count and to the right for a negative one; any count will do. */
  ARITHMETIC_SHIFT(2),
  LOGICAL_SHIFT(2),
  ROTATE(2),
  /** Unsigned, and all ones if the product does not fit. */
  SATURATED_MULTIPLY(2),
  /** Signed. These three yield a bool. */
  ADD_OVERFLOWS(2),
  SUBTRACT_OVERFLOWS(2),
  MULTIPLY_OVERFLOWS(2);

  private final int arity;

  Intrinsic(int arity) {
    this.arity = arity;
  }

  int arity() {
    return arity;
  }

  IrType result(IrType operand) {
    return compareTo(ADD_OVERFLOWS) >= 0 ? IrType.BOOL : operand;
  }
}
