package puck.oberon.check;

import java.util.ArrayList;
import java.util.List;
import puck.diagnostic.CMessage;
import puck.diagnostic.OberonMessage;
import puck.oberon.syntax.Mode;
import puck.oberon.syntax.Name;
import puck.oberon.tree.Expression;
import puck.oberon.types.ArrayType;
import puck.oberon.types.BasicType;
import puck.oberon.types.ProcedureType;
import puck.oberon.types.RecordType;
import puck.oberon.types.Type;
import puck.source.Span;

/**
 * A call of a C function that ends in "...". Each further argument gets a parameter of the type to
 * which C promotes it, so that later stages see an ordinary call.
 */
final class VariadicCalls {
  private final Context context;
  private final List<ProcedureType.Parameter> parameters = new ArrayList<>();

  VariadicCalls(Context context) {
    this.context = context;
  }

  /** The arguments for the declared parameters have been checked. */
  Expression call(Expression.Plain callee, List<Expression> arguments, Span span) {
    List<Expression> passed = new ArrayList<>(arguments.subList(0, callee.type().fixed()));
    for (Expression argument : arguments.subList(passed.size(), arguments.size())) {
      passed.add(promoted(argument));
    }
    return passed.stream().anyMatch(argument -> argument.type().isInvalid())
        ? Expression.Literal.invalid(span)
        : new Expression.Call(
            new Expression.Plain(callee.procedure(), callee.type().withFurther(parameters)),
            passed,
            span);
  }

  private Expression promoted(Expression argument) {
    Type type = argument.type();
    if (type instanceof RecordType || type == BasicType.NONE) {
      return context.invalid(argument.span(), CMessage.VARIADIC_ARGUMENT, argument.span());
    }
    if (type instanceof ProcedureType) {
      context.cRules.checkValue(type, argument.span());
      return pass(context.assignments.procedureValue(argument), Mode.VALUE, type);
    }
    if (type instanceof ArrayType) {
      return pass(argument, Mode.VAR, type);
    }
    if (type.isString()) {
      ArrayType text = new ArrayType(null, true, true);
      text.complete(0, ((BasicType) type).character());
      return pass(argument, Mode.IN, text);
    }
    Type wide =
        type.isReal() ? BasicType.REAL64 : type == BasicType.NIL ? BasicType.SYSTEM_PTR : type;
    return pass(
        wide == type
            ? argument
            : context.assignments.coerce(argument, wide, OberonMessage.CANNOT_PASS, "..."),
        Mode.VALUE,
        wide);
  }

  private Expression pass(Expression argument, Mode mode, Type type) {
    parameters.add(
        new ProcedureType.Parameter(new Name("...", argument.span()), mode, type, false));
    return argument;
  }
}
