package puck.pascal.lower;

import puck.ir.Value;
import puck.pascal.types.Range;

/**
 * An ordinal value as an i32, with what is known of it.
 *
 * @param declared holds if every variable is within its type; enough to omit a check of overflow or
 *     of a subrange
 * @param proven holds even for variables that are undefined, coerced or read from a damaged file;
 *     needed to omit a check that protects memory
 */
record Ordinal(Value value, Range declared, Range proven) {
  Ordinal(Value value, Range proven) {
    this(value, proven, proven);
  }

  static Ordinal of(long constant) {
    return new Ordinal(Value.i32(constant), Range.of(constant));
  }
}
