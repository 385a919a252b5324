package puck.oberon.check;

import java.util.List;
import puck.diagnostic.OberonMessage;
import puck.oberon.syntax.Mode;
import puck.oberon.tree.Expression;
import puck.oberon.types.ArrayType;
import puck.oberon.types.PointerType;
import puck.oberon.types.ProcedureType;
import puck.oberon.types.RecordType;
import puck.oberon.types.Symbol;
import puck.source.Span;

/**
 * Functions with the flag [computed], which clients read as if they were data. BlackBox's Kernel
 * exports its descriptors as records, and Puck's descriptors have another layout. {@code F(): T} is
 * read as the variable {@code F}, and {@code P_f(p: P): T} as the field {@code p.f}.
 */
final class Computed {
  private Computed() {}

  static void declare(Symbol.Procedure function, Context context) {
    ProcedureType type = function.type();
    List<ProcedureType.Parameter> formals = type.parameters();
    int underscore = function.name().indexOf('_');
    if (type.isFunction() && function.parent() == null && formals.isEmpty()) {
      type.markAsComputed();
    } else if (type.isFunction()
        && function.parent() == null
        && formals.size() == 1
        && underscore > 0
        && formals.get(0).mode() == Mode.VALUE
        && formals.get(0).type() instanceof PointerType pointer
        && pointer.base() instanceof RecordType record
        && record.origin().module().equals(context.module)) {
      record.addComputed(function.name().substring(underscore + 1), function);
    } else {
      context.error(function.identity().place(), OberonMessage.COMPUTED_HEADING);
    }
  }

  /** A pointer to an array stands for the array, which no function can return. */
  static Expression read(Symbol.Procedure function, List<Expression> arguments, Span span) {
    Expression call =
        new Expression.Call(
            new Expression.Plain(new Expression.ProcedureValue(function, span)), arguments, span);
    return call.type().followed() instanceof ArrayType
        ? DesignatorChecker.followed(call)
        : new Expression.Convert(call, call.type(), span);
  }
}
