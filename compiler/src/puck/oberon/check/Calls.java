package puck.oberon.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.OberonHint;
import puck.diagnostic.OberonMessage;
import puck.oberon.dialect.Feature;
import puck.oberon.syntax.ExpressionSyntax;
import puck.oberon.syntax.Mode;
import puck.oberon.tree.Expression;
import puck.oberon.types.ArrayType;
import puck.oberon.types.BasicType;
import puck.oberon.types.Method;
import puck.oberon.types.ProcedureType;
import puck.oberon.types.RecordType;
import puck.source.Span;

/** Calls of procedures and methods (sections 8.1 and 9.2). */
final class Calls {
  private final Context context;

  Calls(Context context) {
    this.context = context;
  }

  /** Whatever a list in parentheses means after the callee: a call, or a type guard. */
  Expression apply(Denotation callee, List<ExpressionSyntax> arguments, Span span) {
    if (callee instanceof Denotation.PredeclaredName name) {
      return Predeclared.call(name, arguments, span, context);
    }
    if (callee instanceof Denotation.BoundMethod method) {
      return call(bind(method), callee.span(), arguments, span);
    }
    if (callee instanceof Denotation.TypeName && arguments.size() == 1) {
      return context.invalid(
          context
              .diagnostic(callee.span(), OberonMessage.NOT_A_VALUE, callee.span(), callee.kind())
              .hint(OberonHint.NO_CASTS));
    }
    Expression value = context.designators.value(callee);
    if (value.type() instanceof ProcedureType) {
      return call(new Expression.Plain(value), callee.span(), arguments, span);
    }
    if (value.type().isPointer() || value.type() instanceof RecordType) {
      return context.dynamicTypes.guard(value, arguments, span);
    }
    arguments.forEach(context.designators::denote);
    if (value.type().isInvalid()) {
      return Expression.Literal.invalid(span);
    }
    Diagnostic error =
        context.diagnostic(callee.span(), OberonMessage.NOT_CALLABLE, callee.span(), value.type());
    if (value.type() instanceof ArrayType && !arguments.isEmpty()) {
      Span indices = arguments.get(0).span().to(arguments.get(arguments.size() - 1).span());
      return context.invalid(
          error
              .hint(OberonHint.SQUARE_BRACKETS)
              .fix(callee.span().after().to(span), "[" + indices.text() + "]"));
    }
    return context.invalid(error);
  }

  /** A designator that stands as a statement. */
  Expression statement(ExpressionSyntax.Designator syntax) {
    Denotation denotation = context.designators.denote(syntax, Names.Use.STATEMENT);
    Expression value = denotation instanceof Denotation.Value known ? known.expression() : null;
    boolean called =
        !(value instanceof Expression.Designator)
            && !syntax.selectors().isEmpty()
            && syntax.selectors().get(syntax.selectors().size() - 1)
                instanceof ExpressionSyntax.Arguments;
    if (value != null
        && !called
        && !value.type().isInvalid()
        && !(value.type() instanceof ProcedureType)) {
      return context.invalid(
          syntax.span(), OberonMessage.NOT_CALLABLE, syntax.span(), value.type());
    }
    Expression call = value != null && called ? value : apply(denotation, List.of(), syntax.span());
    return call.type() == BasicType.NONE
            || call.type().isInvalid()
            || (call instanceof Expression.Call && context.has(Feature.DISCARDED_RESULTS))
        ? call
        : context.invalid(syntax.span(), OberonMessage.RESULT_UNUSED, syntax.span());
  }

  private Expression.Callee bind(Denotation.BoundMethod bound) {
    Method method = bound.method();
    if (!bound.isSuper() && !method.identity().isWritableIn(context.module)) {
      context.error(bound.span(), OberonMessage.IMPLEMENT_ONLY, method.name());
    }
    Expression receiver = bound.subject();
    if (method.receiver().mode().isReference()) {
      receiver = DesignatorChecker.followed(receiver);
      if (method.receiver().mode() == Mode.VAR) {
        context.variables.checkWritable(receiver);
      }
    } else if (receiver instanceof Expression.Dereference record) {
      receiver = record.pointer();
    } else if (!receiver.type().isPointer()) {
      context.error(bound.span(), OberonMessage.NEEDS_POINTER_RECEIVER, method.name());
    }
    return new Expression.Bound(receiver, method, bound.lookIn(), bound.isSuper());
  }

  private Expression call(
      Expression.Callee callee, Span name, List<ExpressionSyntax> written, Span span) {
    List<ProcedureType.Parameter> formals = callee.type().parameters();
    formals.forEach(formal -> context.sets.meet(formal.type()));
    List<Expression> arguments =
        new ArrayList<>(written.stream().map(context.expressions::check).toList());
    boolean variadic = callee.type().isVariadic();
    if (variadic ? arguments.size() < formals.size() : arguments.size() != formals.size()) {
      return context.invalid(
          span,
          OberonMessage.ARGUMENT_COUNT,
          name,
          (variadic ? "at least " : "") + count(formals.size(), "argument") + signature(formals),
          arguments.size());
    }
    for (int i = 0; i < formals.size(); i++) {
      Expression argument = arguments.get(i);
      if (formals.get(i).isWritten()
          && written.get(i) instanceof ExpressionSyntax.Parenthesized value
          && argument.type().isAggregate()) {
        argument = context.invalid(value.span(), OberonMessage.NOT_A_VARIABLE, value.span());
      }
      arguments.set(
          i,
          new Arguments(context, formals.get(i), callee.type().isForeign())
              .parameterCompatible(argument));
    }
    return variadic && callee instanceof Expression.Plain plain
        ? new VariadicCalls(context).call(plain, arguments, span)
        : new Expression.Call(callee, arguments, span);
  }

  private String signature(List<ProcedureType.Parameter> formals) {
    return formals.isEmpty()
        ? ""
        : formals.stream()
            .map(formal -> formal.name() + ": " + context.typeNames.describe(formal.type()))
            .collect(Collectors.joining("; ", " (", ")"));
  }

  static String count(int number, String noun) {
    return (number == 0 ? "no" : String.valueOf(number)) + " " + noun + (number == 1 ? "" : "s");
  }
}
