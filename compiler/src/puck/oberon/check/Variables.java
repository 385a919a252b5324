package puck.oberon.check;

import org.jspecify.annotations.Nullable;
import puck.diagnostic.CMessage;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.OberonHint;
import puck.diagnostic.OberonMessage;
import puck.oberon.dialect.Feature;
import puck.oberon.syntax.Mode;
import puck.oberon.tree.Expression;
import puck.oberon.types.Symbol;
import puck.source.Span;

/** Which designators denote a variable that may be changed. */
final class Variables {
  private final Context context;

  Variables(Context context) {
    this.context = context;
  }

  /** Reports why a value is not a writable variable. An invalid one is not, and needs no report. */
  boolean checkWritable(Expression target) {
    Diagnostic obstacle = target.type().isInvalid() ? null : obstacle(target, target.span());
    if (obstacle != null) {
      context.diagnostics.report(obstacle);
    }
    return obstacle == null && !target.type().isInvalid();
  }

  /** Whether a value has an address. */
  static boolean isVariable(Expression value) {
    if (value instanceof Expression.Guard guard) {
      return isVariable(guard.subject());
    }
    return value instanceof Expression.View view
        ? isVariable(view.subject())
        : value instanceof Expression.Designator;
  }

  private @Nullable Diagnostic obstacle(Expression target, Span span) {
    if (target instanceof Expression.Variable variable) {
      return obstacle(variable.variable(), span);
    }
    if (target instanceof Expression.FieldOf field) {
      return field.field().identity().isWritableIn(context.module)
          ? obstacle(field.record(), span)
          : context.diagnostic(span, OberonMessage.READ_ONLY, "field " + field.field().name());
    }
    if (target instanceof Expression.Element
        || target instanceof Expression.Guard
        || target instanceof Expression.View) {
      return obstacle(target.operands().get(0), span);
    }
    if (target instanceof Expression.Designator) {
      return null;
    }
    Diagnostic error = context.diagnostic(span, OberonMessage.NOT_A_VARIABLE, span);
    boolean isOwnResult =
        target instanceof Expression.ProcedureValue named
            && named.procedure().type().isFunction()
            && named.procedure().equals(context.scope.owner());
    return isOwnResult ? error.hint(OberonHint.USE_RETURN) : error;
  }

  private @Nullable Diagnostic obstacle(Symbol.Variable variable, Span span) {
    if (!variable.identity().isWritableIn(context.module)) {
      return context.diagnostic(
          span, OberonMessage.READ_ONLY, context.typeNames.qualified(variable.identity()));
    }
    if (variable.mode() == Mode.IN) {
      return context.diagnostic(
          span, OberonMessage.READ_ONLY_PARAMETER, variable.name(), "an IN parameter");
    }
    Symbol.Procedure owner = variable.owner();
    // C's own array parameters are no copies either.
    if (variable.mode() == Mode.VALUE
        && CRules.hasNoLength(variable.type())
        && owner != null
        && !owner.type().isForeign()) {
      return context.diagnostic(span, CMessage.NOT_COPIED, variable.name());
    }
    boolean readOnly =
        variable.mode() == Mode.VALUE
            && variable.type().isAggregate()
            && !context.has(Feature.WRITABLE_VALUE_PARAMETERS);
    return readOnly
        ? context.diagnostic(
            span,
            OberonMessage.READ_ONLY_PARAMETER,
            variable.name(),
            "a structured value parameter")
        : null;
  }
}
