package puck.oberon.lower;

import puck.ir.Fault;

/** The traps that {@code --permissive} replaces by a result. Their messages name the flag. */
final class Leniency {
  /** Detail: the wanted descriptor. */
  static final Fault NIL_GUARD = Fault.optional("nil_guard");

  /** Details: as for {@link Fault#SET_ELEMENT}. */
  static final Fault MEMBER = Fault.optional("member");

  static final Fault QUOTIENT = Fault.optional("quotient");
  static final Fault UNTERMINATED = Fault.optional("unterminated");

  private Leniency() {}
}
