package puck.oberon.check;

import java.util.Optional;
import java.util.OptionalLong;
import puck.oberon.tree.Expression;
import puck.oberon.types.BasicType;
import puck.oberon.types.Constant;
import puck.oberon.types.Symbol;
import puck.oberon.types.Type;
import puck.source.Span;

/** Reads and converts the values of constant expressions. */
final class Constants {
  private Constants() {}

  /** The value of an integer, character, BOOLEAN or SET constant. */
  static OptionalLong ordinal(Expression value) {
    return value instanceof Expression.Literal literal
            && literal.value() instanceof Constant.Ordinal ordinal
            && !ordinal.type().isInvalid()
        ? OptionalLong.of(ordinal.value())
        : OptionalLong.empty();
  }

  static OptionalLong integer(Expression value) {
    return value.type().isInteger() ? ordinal(value) : OptionalLong.empty();
  }

  /** For an operand of a basic type. See {@link Constant.Ordinal#nominal}. */
  static BasicType nominalType(Expression value) {
    return value instanceof Expression.Literal literal
            && literal.value() instanceof Constant.Ordinal ordinal
        ? ordinal.nominal()
        : (BasicType) value.type();
  }

  static Optional<Double> real(Expression value) {
    return value instanceof Expression.Literal literal
            && literal.value() instanceof Constant.Real real
        ? Optional.of(real.value())
        : Optional.empty();
  }

  static Optional<String> text(Expression value) {
    return value instanceof Expression.Literal literal
            && literal.value() instanceof Constant.Text text
        ? Optional.of(text.characters())
        : Optional.empty();
  }

  /** An integer from another module is typed by its value, under the rules of this one. */
  static Expression imported(Symbol.NamedConstant constant, Span span, Context context) {
    return new Expression.Literal(
        constant.value() instanceof Constant.Ordinal ordinal
                && ordinal.type().isInteger()
                && !constant.identity().module().equals(context.module)
            ? context.rules.integer(ordinal.value()).computedIn(ordinal.nominal())
            : constant.value(),
        span);
  }

  /** Whether a numeric constant is within the range of a numeric type. */
  static boolean fits(Expression value, BasicType type) {
    if (type.isReal()) {
      return value.type().isInteger()
          ? integer(value).isPresent()
          : real(value)
              .filter(
                  x -> Double.isInfinite(x) || !Double.isInfinite(Constant.real(type, x).value()))
              .isPresent();
    }
    return type.isInteger() && integer(value).stream().anyMatch(type::contains);
  }

  /** The value as one of another basic type, folded if it is a constant. */
  static Expression convert(Expression value, Type type) {
    if (value.type() == BasicType.SET && type == BasicType.SET64) {
      return Sets.widened(value);
    }
    return value.type() == type ? value : convert(value, type, value.span());
  }

  static Expression convert(Expression value, Type type, Span span) {
    if (!(value instanceof Expression.Literal literal
        && type instanceof BasicType basic
        && !type.isPointer())) {
      return new Expression.Convert(value, type, span);
    }
    Constant converted;
    if (literal.value() instanceof Constant.Ordinal ordinal) {
      converted =
          basic == BasicType.REAL32
              ? Constant.real(basic, (float) ordinal.value())
              : basic.isReal()
                  ? Constant.real(basic, (double) ordinal.value())
                  : new Constant.Ordinal(basic, basic.wrap(ordinal.value()))
                      .computedIn(ordinal.nominal());
    } else if (literal.value() instanceof Constant.Real real) {
      converted = Constant.real(basic, real.value());
    } else {
      StringBuilder characters = new StringBuilder();
      ((Constant.Text) literal.value())
          .characters()
          .chars()
          .forEach(c -> characters.append((char) basic.wrap(c)));
      converted = new Constant.Text(basic, characters.toString());
    }
    return new Expression.Literal(converted, span);
  }
}
