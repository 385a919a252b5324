package puck.oberon.warn;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Warning;
import puck.oberon.dialect.Dialect;
import puck.oberon.tree.CheckedModule;
import puck.oberon.tree.Expression;
import puck.oberon.tree.Primitive;
import puck.oberon.types.BasicType;
import puck.oberon.types.Constant;
import puck.oberon.types.Type;

/** Finds what Oberon-2 code does with a LONGINT only if it takes that for a word of 32 bits. */
final class WordIdioms {
  /** Whoever names such a type, or writes such a number, has 64 bits in mind. */
  private static final Pattern WIDE =
      Pattern.compile("\\b(HUGEINT|INT64|SET64|ADDRESS|0*+[1-9A-F][0-9A-F]{8,}H|[1-9]\\d{10,})\\b");

  private WordIdioms() {}

  static List<Diagnostic> in(CheckedModule module, List<Expression> expressions) {
    if (module.rules().dialect() != Dialect.OBERON_2 || module.rules().classicSizes()) {
      return List.of();
    }
    List<Diagnostic> warnings =
        expressions.stream()
            .flatMap(
                each ->
                    idiom(each).map(what -> Warning.CLASSIC_SIZES.at(each.span(), what)).stream())
            .toList();
    return warnings.isEmpty() || WIDE.matcher(module.name().span().file().text()).find()
        ? List.of()
        : warnings;
  }

  private static Optional<String> idiom(Expression expression) {
    if (expression instanceof Expression.View view) {
      Type from = view.subject().type();
      return when(
          (from == BasicType.INT64 && isWord(view.type()) && !view.subject().isAddress())
              || (isWord(from) && view.type() == BasicType.INT64),
          "this takes the 32 bits of a SET or a REAL for those of a LONGINT");
    }
    if (expression instanceof Expression.Intrinsic call && call.type() == BasicType.INT64) {
      return call.primitive() == Primitive.ROTATE
          ? Optional.of("this rotates all the bits of a LONGINT")
          : when(
              call.primitive() == Primitive.LOGICAL_SHIFT && goesRight(call.operands().get(1)),
              "this shifts all the bits of a LONGINT to the right");
    }
    return when(
        expression instanceof Expression.Literal literal
            && literal.type() == BasicType.INT64
            && literal.span().text().matches("0*[89A-F][0-9A-F]{7}H"),
        "this number is negative only in 32 bits");
  }

  private static boolean isWord(Type type) {
    return type == BasicType.SET || type == BasicType.REAL32;
  }

  private static boolean goesRight(Expression count) {
    return count instanceof Expression.Unary
        || (count instanceof Expression.Literal literal
            && literal.value() instanceof Constant.Ordinal known
            && known.value() < 0);
  }

  private static Optional<String> when(boolean found, String what) {
    return found ? Optional.of(what) : Optional.empty();
  }
}
