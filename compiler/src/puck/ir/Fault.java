package puck.ir;

/**
 * A kind of trap. The runtime function {@code puck_trap_<name>} reports it, given the place and the
 * instruction's details.
 *
 * @param optional whether {@code --no-checks} drops the check
 */
public record Fault(String name, boolean optional) {
  /** Details: the index, and the lowest and highest valid one, as i64. */
  public static final Fault INDEX = optional("index");

  /** Details: the index as i64, and the array's length as i32. */
  public static final Fault INDEX_BELOW_LENGTH = optional("index_length");

  /** Details: a value, and the lowest and highest that its new type has, as i64. */
  public static final Fault RANGE = optional("narrowing");

  public static final Fault NIL = optional("nil");
  public static final Fault NIL_PROCEDURE = optional("nil_procedure");

  /** Details: the actual descriptor or null, and the wanted one. */
  public static final Fault GUARD = optional("guard");

  /** Details: the actual descriptor, and the static one. */
  public static final Fault RECORD_ASSIGNMENT = optional("record_assignment");

  /** Detail: the selector, as i64. */
  public static final Fault CASE = required("case");

  /** Detail: the actual descriptor or null. */
  public static final Fault WITH = required("with");

  /** Details: the string's length and the array's, as i32. */
  public static final Fault STRING_LENGTH = optional("string_length");

  /** Details: the source's length and the target's, as i32. */
  public static final Fault ARRAY_LENGTH = optional("array_length");

  public static final Fault STRING_TERMINATOR = optional("string_terminator");

  /** Details: the element, and the lowest and highest valid one, as i64. */
  public static final Fault SET_ELEMENT = optional("set_element");

  public static final Fault DIVISION = optional("division");
  public static final Fault OVERFLOW = optional("overflow");

  /** Detail: the real number, as f64. */
  public static final Fault REAL_TO_INTEGER = optional("real_to_integer");

  /** Details: the length, and the lowest and highest valid one, as i64. */
  public static final Fault NEW_LENGTH = optional("new_length");

  public static final Fault NO_RESULT = required("no_result");
  public static final Fault ASSERT = required("assert");

  /** Detail: the code, as i64. */
  public static final Fault ASSERT_CODE = required("assert_code");

  /** Detail: the code, as i64. */
  public static final Fault HALT = required("halt");

  /** Detail: a number that stands for the place and the cause, as i32. It is given no place. */
  public static final Fault CODE = required("code");

  public static Fault optional(String name) {
    return new Fault(name, true);
  }

  public static Fault required(String name) {
    return new Fault(name, false);
  }
}
