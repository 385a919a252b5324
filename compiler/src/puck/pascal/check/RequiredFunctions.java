package puck.pascal.check;

import static puck.diagnostic.PascalMessage.COERCE_SIZE;
import static puck.diagnostic.PascalMessage.COERCE_TYPE;
import static puck.diagnostic.PascalMessage.WRONG_KIND;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import puck.pascal.syntax.Denoter;
import puck.pascal.syntax.Expression;
import puck.pascal.syntax.Sign;
import puck.pascal.tree.Expr;
import puck.pascal.tree.Primitive;
import puck.pascal.types.ArrayType;
import puck.pascal.types.Compatibility;
import puck.pascal.types.OrdinalType;
import puck.pascal.types.Quantity;
import puck.pascal.types.SetType;
import puck.pascal.types.Type;
import puck.source.Span;

/** The required functions whose result type depends on their arguments. */
final class RequiredFunctions {
  private RequiredFunctions() {}

  static Expr numeric(Arguments call, Primitive primitive) {
    Expr argument = call.such(0, Compatibility::isNumber, "a number");
    return call.apply(
        argument.type() == Type.REAL ? Type.REAL : OrdinalType.INTEGER, primitive, argument);
  }

  static Expr transfer(Arguments call, Primitive primitive) {
    return call.apply(OrdinalType.INTEGER, primitive, call.such(0, Type.REAL::equals, "a real"));
  }

  static Expr ordinal(Arguments call) {
    return call.context().expressions.ordinal(call.written().get(0), call.role(0));
  }

  static Expr step(Arguments call, Primitive primitive) {
    Expr argument = ordinal(call);
    return argument.type() instanceof OrdinalType type
        ? call.apply(type.host(), primitive, argument)
        : argument;
  }

  /** Only the type of the argument matters, so it is not evaluated. */
  static Expr bound(Arguments call, Function<ArrayType, Quantity> side) {
    Expr argument = call.such(0, ArrayType.class::isInstance, "an array");
    return argument.type() instanceof ArrayType array
        ? Folding.quantity(array.index().host(), side.apply(array), call.span())
        : argument;
  }

  static Expr length(Arguments call) {
    Expr text = call.text(0);
    Optional<String> known = text.isValid() ? Folding.characters(text) : Optional.empty();
    return known.isPresent()
        ? Expr.Ordinal.integer(known.get().length(), call.span())
        : call.apply(OrdinalType.INTEGER, Primitive.LENGTH, text);
  }

  /** The relation of two strings, from the sign of their difference. */
  static Expr compare(Expr order, Sign sign) {
    Span span = order.span();
    return order.isValid()
        ? new Expr.Binary(OrdinalType.BOOLEAN, sign, order, Expr.Ordinal.integer(0, span), span)
        : order;
  }

  /** Extension 2.5 and 2.11. */
  static Expr coerce(Arguments call) {
    Context context = call.context();
    Expression first = call.written().get(0);
    Type target =
        first instanceof Expression.Identifier type
            ? context.types.check(new Denoter.Named(type.name(), List.of(), first.span()))
            : context
                .error(first.span(), WRONG_KIND, call.role(0), "the name of a type", "a value")
                .type();
    Expr value = context.expressions.check(call.written().get(1));
    for (Type type : List.of(target, value.type())) {
      if (type == Type.INVALID
          || type.containsFile()
          || type.isDynamic()
          || (type instanceof SetType set && !set.isDeclared())) {
        return context.error(call.span(), COERCE_TYPE, type);
      }
      context.layouts.expose(type);
    }
    long wanted = context.storage.size(target).known();
    long given = context.storage.size(value.type()).known();
    return wanted == given
        ? new Expr.Coerce(target, value, call.span())
        : context.error(call.span(), COERCE_SIZE, target, wanted, value.type(), given);
  }
}
