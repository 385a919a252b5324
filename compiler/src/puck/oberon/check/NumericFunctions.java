package puck.oberon.check;

import static puck.oberon.check.Constants.convert;

import java.math.BigInteger;
import java.util.OptionalLong;
import puck.diagnostic.OberonMessage;
import puck.oberon.dialect.Feature;
import puck.oberon.syntax.Operation;
import puck.oberon.tree.Expression;
import puck.oberon.tree.Primitive;
import puck.oberon.types.BasicType;
import puck.oberon.types.Constant;
import puck.oberon.types.Type;
import puck.oberon.types.TypeRelations;

/** ABS, ODD, MIN, MAX and the shifts. */
final class NumericFunctions {
  private NumericFunctions() {}

  static Expression abs(Invocation call) {
    Expression x = call.value(0, Type::isNumeric, "a number");
    if (x instanceof Expression.Literal) {
      boolean negative =
          Constants.real(x)
              .map(real -> Math.copySign(1, real) < 0)
              .orElseGet(() -> Constants.integer(x).orElseThrow() < 0);
      return call.context()
          .operators
          .unary(negative ? Operation.MINUS : Operation.PLUS, x, call.span());
    }
    Type type =
        x.type().isInteger() ? call.context().operators.promoted(x.type(), x.type()) : x.type();
    return call.function(Primitive.ABS, type, convert(x, type));
  }

  static Expression odd(Invocation call) {
    Expression x = call.integer(0);
    OptionalLong known = Constants.integer(x);
    return known.isPresent()
        ? call.literal(Constant.truth(known.getAsLong() % 2 != 0))
        : call.function(Primitive.ODD, BasicType.BOOLEAN, x);
  }

  static Expression ash(Invocation call) {
    return shift(call, call.integer(1));
  }

  static Expression asr(Invocation call) {
    return shift(call, negated(call, call.integer(1)));
  }

  static Expression ror(Invocation call) {
    return rightward(call, Primitive.ROTATE);
  }

  static Expression rightward(Invocation call, Primitive kind) {
    Expression x = call.integer(0);
    // As in SYSTEM.LSH, the minimal type of a constant would shift its bits out.
    Type least =
        kind == Primitive.LOGICAL_SHIFT && x instanceof Expression.Literal
            ? BasicType.INT32
            : x.type();
    return SystemProcedures.shiftBits(
        call,
        kind,
        convert(x, call.context().operators.promoted(x.type(), least)),
        negated(call, call.integer(1)));
  }

  private static Expression negated(Invocation call, Expression count) {
    return call.context().operators.unary(Operation.MINUS, count, count.span());
  }

  private static Expression shift(Invocation call, Expression count) {
    Expression x = call.integer(0);
    BasicType type = call.context().operators.promoted(x.type(), call.rules().length());
    if (Constants.integer(x).isEmpty() || Constants.integer(count).isEmpty()) {
      return call.function(Primitive.ARITHMETIC_SHIFT, type, convert(x, type), count);
    }
    int places =
        (int) Math.max(-Long.SIZE, Math.min(Long.SIZE, Constants.integer(count).getAsLong()));
    BigInteger exact = BigInteger.valueOf(Constants.integer(x).getAsLong()).shiftLeft(places);
    if (exact.bitLength() >= Long.SIZE && call.context().has(Feature.NUMERIC_INCLUSION)) {
      throw call.refuse(call.span(), OberonMessage.CONSTANT_OVERFLOW);
    }
    return call.literal(
        new Folder(call.context())
            .integer(exact.longValue(), type)
            .computedIn(Constants.nominalType(x)));
  }

  static Expression extreme(Invocation call, Primitive which) {
    if (call.count() == 1) {
      return limit(call, which == Primitive.MAX);
    }
    Expression x = Strings.asCharacter(call.value(0));
    Expression y = Strings.asCharacter(call.value(1));
    Type type =
        x.type().isCharacter() && y.type().isCharacter()
            ? (TypeRelations.includes(x.type(), y.type()) ? x.type() : y.type())
            : call.context().operators.commonNumeric(x, y);
    if (type == null) {
      throw call.refuse(call.span(), OberonMessage.OPERANDS, call.name(), x.type(), y.type());
    }
    if (convert(x, type) instanceof Expression.Literal a
        && convert(y, type) instanceof Expression.Literal b) {
      Expression.Literal chosen =
          (Folder.order(a.value(), b.value()) > 0) == (which == Primitive.MAX) ? a : b;
      return type.isInteger()
          ? call.integerLiteral(
              Constants.integer(chosen).orElseThrow(),
              call.context().operators.promoted(Constants.nominalType(x), Constants.nominalType(y)))
          : call.literal(chosen.value());
    }
    return call.function(which, type, convert(x, type), convert(y, type));
  }

  private static Expression limit(Invocation call, boolean upper) {
    Type type = call.type(0);
    if (type.isSet()) {
      return call.integerLiteral(upper ? ((BasicType) type).maxElement() : 0);
    }
    if (type == BasicType.BOOLEAN) {
      return call.literal(Constant.truth(upper));
    }
    if (!(type instanceof BasicType basic && (type.isNumeric() || type.isCharacter()))) {
      throw call.refuse(
          call.span(), OberonMessage.WRONG_ARGUMENT, call.name(), "a basic type", type);
    }
    if (basic.isReal()) {
      double largest = basic == BasicType.REAL32 ? Float.MAX_VALUE : Double.MAX_VALUE;
      return call.literal(Constant.real(basic, upper ? largest : -largest));
    }
    long value = upper ? basic.max() : basic.min();
    return basic.isInteger() ? call.integerLiteral(value) : call.literal(Constant.character(value));
  }
}
