package puck.oberon.check;

import java.util.List;
import puck.ir.Value;
import puck.oberon.dialect.Feature;
import puck.oberon.tree.Expression;
import puck.oberon.tree.Primitive;
import puck.oberon.types.ArrayType;
import puck.oberon.types.BasicType;
import puck.oberon.types.Constant;
import puck.oberon.types.Type;

/**
 * Arrays with the flag [utf8]. Component Pascal sees a 16-bit string in one, and the other dialects
 * see the bytes that their own strings have, so one interface serves all three.
 */
final class Utf8 {
  private Utf8() {}

  static boolean isHeldIn(Type type) {
    return type instanceof ArrayType array && array.holdsUtf8();
  }

  /** Whether one is such an array, and the other has 16-bit characters. */
  static boolean needsRecoding(Type a, Type b) {
    return (isHeldIn(a) && isWide(b)) || (isWide(a) && isHeldIn(b));
  }

  private static boolean isWide(Type type) {
    return type instanceof ArrayType array && array.element() == BasicType.CHAR16;
  }

  /** The 16-bit string in an array of either kind. */
  static Expression stringIn(Expression array, Context context) {
    Expression string = Strings.inArray(array, array.span(), context);
    return string.type() == BasicType.STRING16 ? string : decoded(string);
  }

  static Expression decoded(Expression bytes) {
    return new Expression.Intrinsic(
        Primitive.FROM_UTF8, List.of(bytes), BasicType.STRING16, bytes.span());
  }

  static boolean isDecoded(Expression string) {
    return string instanceof Expression.Binary join
        ? isDecoded(join.right()) || isDecoded(join.left())
        : string instanceof Expression.Intrinsic call && call.primitive() == Primitive.FROM_UTF8;
  }

  /** Bytes that were only decoded stay as they are, so a malformed file name survives. */
  static Expression encoded(Expression string, Context context) {
    if (string.type() == BasicType.STRING8 && !context.has(Feature.STRING_TYPES)) {
      return string;
    }
    if (isDecoded(string)) {
      return string instanceof Expression.Binary join
          ? new Expression.Binary(
              join.operation(),
              join.operator(),
              encoded(join.left(), context),
              encoded(join.right(), context),
              BasicType.STRING8,
              join.span())
          : string.operands().get(0);
    }
    return Constants.text(string)
        .<Expression>map(
            text ->
                new Expression.Literal(
                    Constant.text(Value.Text.utf8(text).characters()), string.span()))
        .orElseGet(
            () ->
                new Expression.Intrinsic(
                    Primitive.TO_UTF8,
                    List.of(Constants.convert(string, BasicType.STRING16)),
                    BasicType.STRING8,
                    string.span()));
  }
}
