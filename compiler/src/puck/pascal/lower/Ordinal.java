package puck.pascal.lower;

import puck.ir.Value;
import puck.pascal.types.Range;

/**
 * An ordinal value as an i32.
 *
 * @param declared what the types allow it to be, which decides whether the language asks for a
 *     check of overflow or of a subrange. An undefined variable may lie outside, so a check that
 *     protects memory is always made, and left to the optimiser.
 */
record Ordinal(Value value, Range declared) {
  static Ordinal of(long constant) {
    return new Ordinal(Value.i32(constant), Range.of(constant));
  }

  boolean isConstantIn(Range range) {
    return value instanceof Value.Int constant && range.contains(constant.value());
  }
}
