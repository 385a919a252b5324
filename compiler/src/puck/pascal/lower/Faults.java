package puck.pascal.lower;

import puck.ir.Fault;

/** The traps that only Pascal has; runtime-c/pascal/traps.c words them. */
final class Faults {
  /** Details: the value, and the lowest and highest allowed one, as i64. */
  static final Fault RANGE = Fault.optional("range");

  static final Fault SET_RANGE = Fault.optional("set_range");

  /** Detail: the right operand, as i32. */
  static final Fault MODULUS = Fault.optional("modulus");

  static final Fault NEGATIVE_ROOT = Fault.optional("negative_root");
  static final Fault LOGARITHM = Fault.optional("logarithm");

  /** Details: the source's type parameter and the target's, as i64. */
  static final Fault TYPE_PARAMETER = Fault.optional("type_parameter");

  /** Details: a string's length and capacity, as i32. */
  static final Fault LENGTH_FIELD = Fault.optional("length_field");

  /** Detail: the name of a field of the variant, as text. */
  static final Fault VARIANT = Fault.optional("variant");

  static final Fault UNDEFINED_RESULT = Fault.required("undefined_result");
  static final Fault GOTO = Fault.required("goto");

  private Faults() {}
}
