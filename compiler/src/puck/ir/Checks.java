package puck.ir;

/** Checked operations that every front end needs. Integers are signed, of 64 bits at most. */
public final class Checks {
  private Checks() {}

  public static Value notNil(FunctionBuilder code, Value pointer, Fault fault) {
    code.check(code.compare(Relation.UNEQUAL, pointer, Value.NULL), fault);
    return pointer;
  }

  /** Traps with the value and the bounds as details. The bounds must fit the value's type. */
  public static void inRange(FunctionBuilder code, Value value, long low, long high, Fault fault) {
    if (value instanceof Value.Int constant
        && constant.value() >= low
        && constant.value() <= high) {
      return;
    }
    Value offset =
        low == 0 ? value : code.binary(Operator.SUBTRACT, value, Value.integer(value.type(), low));
    Value within =
        code.test(
            value,
            "inRange",
            Relation.BELOW_OR_EQUAL,
            offset,
            Value.integer(value.type(), high - low));
    code.check(
        within, fault, code.resize(value, IrType.I64, true), Value.i64(low), Value.i64(high));
  }

  /** Traps unless an integer or real divisor is other than zero. */
  public static void divisor(FunctionBuilder code, Value divisor) {
    boolean safe =
        (divisor instanceof Value.Int integer && integer.value() != 0)
            || (divisor instanceof Value.Real real && real.value() != 0);
    if (!safe) {
      code.check(
          code.test(divisor, "notZero", Relation.UNEQUAL, divisor, new Value.Zero(divisor.type())),
          Fault.DIVISION);
    }
  }

  /** Adds, subtracts or multiplies, and traps on overflow. */
  public static Value exact(FunctionBuilder code, Operator operator, Value left, Value right) {
    Intrinsic overflows =
        switch (operator) {
          case ADD -> Intrinsic.ADD_OVERFLOWS;
          case SUBTRACT -> Intrinsic.SUBTRACT_OVERFLOWS;
          case MULTIPLY -> Intrinsic.MULTIPLY_OVERFLOWS;
          default -> throw new IllegalArgumentException(operator.name());
        };
    code.check(code.not(code.apply(overflows, left, right)), Fault.OVERFLOW);
    return code.binary(operator, left, right);
  }

  /** The largest integer that is not above a real; traps if the type has none. */
  public static Value floor(FunctionBuilder code, Value real, IrType.Int type) {
    double limit = Math.scalb(1.0, type.bits() - 1);
    Value fits =
        code.binary(
            Operator.AND,
            code.compare(Relation.GREATER_OR_EQUAL, real, new Value.Real(real.type(), -limit)),
            code.compare(Relation.LESS, real, new Value.Real(real.type(), limit)));
    code.check(
        fits,
        Fault.REAL_TO_INTEGER,
        real.type().equals(IrType.F64)
            ? real
            : code.convert(Conversion.WIDEN_REAL, real, IrType.F64));
    Value truncated = code.convert(Conversion.REAL_TO_INTEGER, real, type);
    Value tooHigh =
        code.compare(
            Relation.GREATER,
            code.convert(Conversion.INTEGER_TO_REAL, truncated, real.type()),
            real);
    return code.binary(Operator.SUBTRACT, truncated, code.resize(tooHigh, type, false));
  }
}
