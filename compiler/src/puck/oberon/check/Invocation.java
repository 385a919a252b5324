package puck.oberon.check;

import java.util.List;
import java.util.function.Predicate;
import puck.diagnostic.Message;
import puck.diagnostic.OberonMessage;
import puck.oberon.tree.Expression;
import puck.oberon.tree.Primitive;
import puck.oberon.types.BasicType;
import puck.oberon.types.Constant;
import puck.oberon.types.Rules;
import puck.oberon.types.Type;
import puck.source.Span;

/**
 * A call of a predeclared procedure. Asking for an argument of the wrong kind reports it and ends
 * the call's rule.
 */
record Invocation(Context context, String name, List<Denotation> arguments, Span span) {
  /** The error has been reported. */
  static final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refused() {
      super(null, null, false, false);
    }
  }

  Rules rules() {
    return context.rules;
  }

  int count() {
    return arguments.size();
  }

  boolean isType(int index) {
    return arguments.get(index) instanceof Denotation.TypeName;
  }

  Type type(int index) {
    return valid(context.designators.type(arguments.get(index)));
  }

  Expression value(int index) {
    Expression value = context.designators.value(arguments.get(index));
    valid(value.type());
    return value;
  }

  Expression value(int index, Predicate<Type> fits, String wanted) {
    return expect(value(index), fits, wanted);
  }

  Expression expect(Expression value, Predicate<Type> fits, String wanted) {
    if (!fits.test(value.type())) {
      throw wrong(value, wanted);
    }
    return value;
  }

  Expression integer(int index) {
    return value(index, Type::isInteger, "an integer");
  }

  long constant(int index) {
    return Constants.integer(context.expressions.constant(integer(index)))
        .orElseThrow(Refused::new);
  }

  Expression variable(int index, Predicate<Type> fits, String wanted) {
    Expression variable = value(index, fits, wanted);
    if (!context.variables.checkWritable(variable)) {
      throw new Refused();
    }
    return variable;
  }

  /** A type whose size is known. */
  Type sized(Type type, Span place) {
    if (!new Containment(context).isFinished(type)) {
      throw refuse(place, OberonMessage.INCOMPLETE_TYPE, type);
    }
    return type;
  }

  Refused wrong(Expression value, String wanted) {
    return refuse(value.span(), OberonMessage.WRONG_ARGUMENT, name, wanted, value.type());
  }

  Refused refuse(Span place, Message message, Object... details) {
    context.error(place, message, details);
    return new Refused();
  }

  Expression function(Primitive primitive, Type result, Expression... operands) {
    return new Expression.Intrinsic(primitive, List.of(operands), result, span);
  }

  Expression procedure(Primitive primitive, Expression... operands) {
    return function(primitive, BasicType.NONE, operands);
  }

  Expression literal(Constant value) {
    return new Expression.Literal(value, span);
  }

  Expression integerLiteral(long value) {
    return literal(rules().integer(value));
  }

  /** The value of a function whose result type is {@code nominal}. */
  Expression integerLiteral(long value, BasicType nominal) {
    return literal(rules().integer(value).computedIn(nominal));
  }

  Expression converted(Expression value, Type type) {
    return Constants.convert(value, type, span);
  }

  private static Type valid(Type type) {
    if (type.isInDoubt()) {
      throw new Refused();
    }
    return type;
  }
}
