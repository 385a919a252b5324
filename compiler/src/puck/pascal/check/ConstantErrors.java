package puck.pascal.check;

import java.util.function.Supplier;
import puck.diagnostic.Message;
import puck.diagnostic.Warning;
import puck.pascal.tree.Expr;
import puck.source.Span;

/**
 * Operations that constant operands make wrong. The standard makes that an error only when the
 * operation is run, so a program may have one under a condition.
 */
final class ConstantErrors {
  /** When the text that is being checked is evaluated. */
  enum Reach {
    WHILE_COMPILING,
    IN_EVERY_RUN,
    PERHAPS,
    NEVER
  }

  private final Context context;
  private Reach reach = Reach.WHILE_COMPILING;
  private boolean mayHaveLeft;

  ConstantErrors(Context context) {
    this.context = context;
  }

  <T> T within(Reach inner, Supplier<T> work) {
    Reach outer = reach;
    reach = inner;
    T result = work.get();
    reach = outer;
    return result;
  }

  /** Checks what may or may not be run. */
  <T> T perhaps(Supplier<T> work) {
    return within(reach == Reach.IN_EVERY_RUN ? Reach.PERHAPS : reach, work);
  }

  /** Checks what is run only if a condition has the wanted value. */
  <T> T onlyIf(Expr condition, boolean wanted, Supplier<T> work) {
    return reach != Reach.WHILE_COMPILING
            && condition instanceof Expr.Ordinal known
            && (known.value() != 0) != wanted
        ? within(Reach.NEVER, work)
        : perhaps(work);
  }

  /** From here on, a goto or halt may have skipped the statements of the unit. */
  void mayLeave() {
    mayHaveLeft = true;
  }

  boolean isCompiling() {
    return reach == Reach.WHILE_COMPILING;
  }

  boolean isCertain() {
    return isCompiling() || (reach == Reach.IN_EVERY_RUN && !mayHaveLeft);
  }

  /** An error if the operation is sure to be evaluated, and else the operation, which traps. */
  Expr report(Expr operation, Span span, Message message, Object... arguments) {
    if (isCertain()) {
      return context.error(span, message, arguments);
    }
    if (reach != Reach.NEVER) {
      context.warnings.add(Warning.CERTAIN_TRAP.at(span, message.format(arguments)));
    }
    return operation;
  }
}
