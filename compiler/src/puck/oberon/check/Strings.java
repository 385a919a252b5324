package puck.oberon.check;

import java.util.OptionalLong;
import puck.oberon.dialect.Feature;
import puck.oberon.tree.Expression;
import puck.oberon.types.ArrayType;
import puck.oberon.types.BasicType;
import puck.oberon.types.Constant;
import puck.oberon.types.Type;
import puck.source.Span;

/** Moves between characters, strings, and arrays of characters. */
final class Strings {
  private Strings() {}

  /** "A string of length 1 can be used wherever a character constant is allowed" (chapter 3). */
  static Expression asCharacter(Expression value) {
    if (value instanceof Expression.Literal literal
        && literal.value() instanceof Constant.Text text
        && text.letter().isPresent()) {
      return new Expression.Literal(Constant.character(text.letter().getAsInt()), value.span());
    }
    return Constants.text(value)
        .filter(text -> text.length() == 1)
        .<Expression>map(
            text -> new Expression.Literal(Constant.character(text.charAt(0)), value.span()))
        .orElse(value);
  }

  /** "And vice versa." */
  static Expression asText(Expression value) {
    OptionalLong code =
        value.type().isCharacter() ? Constants.ordinal(value) : OptionalLong.empty();
    return code.isEmpty()
        ? value
        : new Expression.Literal(
            Constant.text(code.getAsLong() == 0 ? "" : String.valueOf((char) code.getAsLong())),
            value.span());
  }

  /** As an operand of a string operation, for which the selector $ is implied. */
  static Expression asOperand(Expression value, Context context) {
    Expression array =
        context.has(Feature.IMPLICIT_DEREFERENCE) ? DesignatorChecker.followed(value) : value;
    return array.type().isCharacterArray() ? inArray(array, value.span(), context) : asText(value);
  }

  static Expression inArray(Expression array, Span span, Context context) {
    Expression string = new Expression.StringOf(array, stringType(array.type()), span);
    return Utf8.isHeldIn(array.type()) && context.has(Feature.STRING_TYPES)
        ? Utf8.decoded(string)
        : string;
  }

  /** The string as an array of that type holds it. */
  static Expression forArray(Expression string, Type array, Context context) {
    return Utf8.isHeldIn(array)
        ? Utf8.encoded(string, context)
        : Constants.convert(string, stringType(array));
  }

  /** The type of the strings that an array of characters holds. */
  static BasicType stringType(Type array) {
    return ((BasicType) ((ArrayType) array).element()).string();
  }

  static BasicType wider(Type a, Type b) {
    return a == BasicType.STRING16 || b == BasicType.STRING16
        ? BasicType.STRING16
        : BasicType.STRING8;
  }
}
