package puck.ir;

/** Changes of type. */
public enum Conversion {
  SIGN_EXTEND,
  ZERO_EXTEND,
  TRUNCATE,
  WIDEN_REAL,
  NARROW_REAL,
  INTEGER_TO_REAL,
  /** Rounds towards zero; the result must fit. */
  REAL_TO_INTEGER,
  /** Between an integer and a real of one width. */
  REINTERPRET,
  POINTER_TO_INTEGER,
  INTEGER_TO_POINTER;

  boolean accepts(IrType from, IrType to) {
    return switch (this) {
      case SIGN_EXTEND, ZERO_EXTEND ->
          from instanceof IrType.Int a && to instanceof IrType.Int b && a.bits() < b.bits();
      case TRUNCATE -> ZERO_EXTEND.accepts(to, from);
      case WIDEN_REAL -> from.equals(IrType.F32) && to.equals(IrType.F64);
      case NARROW_REAL -> WIDEN_REAL.accepts(to, from);
      case INTEGER_TO_REAL -> from instanceof IrType.Int && to instanceof IrType.Real;
      case REAL_TO_INTEGER -> INTEGER_TO_REAL.accepts(to, from);
      case REINTERPRET -> sameWidth(from, to) || sameWidth(to, from);
      case POINTER_TO_INTEGER -> from.equals(IrType.PTR) && to instanceof IrType.Int;
      case INTEGER_TO_POINTER -> POINTER_TO_INTEGER.accepts(to, from);
    };
  }

  private static boolean sameWidth(IrType integer, IrType real) {
    return integer instanceof IrType.Int a && real instanceof IrType.Real b && a.bits() == b.bits();
  }
}
