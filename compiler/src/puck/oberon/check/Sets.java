package puck.oberon.check;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import puck.diagnostic.OberonMessage;
import puck.oberon.syntax.ExpressionSyntax;
import puck.oberon.tree.Expression;
import puck.oberon.types.BasicType;
import puck.oberon.types.Constant;
import puck.oberon.types.Type;

/**
 * Set constructors (section 8.2.3), and SYSTEM.SET64. A set expression that meets a SET64 is
 * computed in 64 bits.
 */
final class Sets {
  private final Context context;

  /** Until a module has to do with SET64, a constant element above 31 is an error. */
  private boolean wide;

  Sets(Context context) {
    this.context = context;
  }

  void meet(Type type) {
    wide |= type == BasicType.SET64;
  }

  Expression constructor(ExpressionSyntax.SetConstructor set) {
    BasicType widest = wide ? BasicType.SET64 : BasicType.SET;
    long known = 0;
    long highest = 0;
    boolean valid = true;
    List<Expression.Range> ranges = new ArrayList<>();
    for (ExpressionSyntax.Range range : set.elements()) {
      Expression low = context.expressions.integer(range.low());
      Expression high = range.high() == null ? low : context.expressions.integer(range.high());
      OptionalLong first = Constants.integer(low);
      OptionalLong last = Constants.integer(high);
      if (first.isPresent() && last.isPresent() && first.getAsLong() > last.getAsLong()) {
        continue;
      }
      valid &= checkElement(low, widest);
      valid &= checkElement(high, widest);
      highest = Math.max(highest, Math.max(first.orElse(0), last.orElse(0)));
      if (first.isPresent() && last.isPresent()) {
        known |= (2L << last.getAsLong()) - (1L << first.getAsLong());
      } else {
        ranges.add(new Expression.Range(low, range.high() == null ? null : high));
      }
    }
    if (!valid) {
      return Expression.Literal.invalid(set.span());
    }
    BasicType type = highest > BasicType.SET.maxElement() ? BasicType.SET64 : BasicType.SET;
    return ranges.isEmpty()
        ? new Expression.Literal(Constant.set(type, known), set.span())
        : new Expression.SetConstructor(known, ranges, type, set.span());
  }

  boolean checkElement(Expression element, BasicType set) {
    long value = Constants.integer(element).orElse(0);
    boolean fits = value >= 0 && value <= set.maxElement();
    if (!fits) {
      context.error(element.span(), OberonMessage.SET_ELEMENT, value, set.maxElement());
    }
    return fits && !element.type().isInvalid();
  }

  static BasicType wider(Expression a, Expression b) {
    return a.type() == BasicType.SET64 || b.type() == BasicType.SET64
        ? BasicType.SET64
        : BasicType.SET;
  }

  /** A SET as a SET64. */
  static Expression widened(Expression set) {
    BasicType type = BasicType.SET64;
    if (set instanceof Expression.Literal literal) {
      return new Expression.Literal(
          Constant.set(type, ((Constant.Ordinal) literal.value()).elements()), set.span());
    }
    if (set instanceof Expression.SetConstructor written) {
      return new Expression.SetConstructor(written.known(), written.ranges(), type, set.span());
    }
    if (set instanceof Expression.Unary complement) {
      return new Expression.Unary(
          complement.operation(), widened(complement.operand()), type, set.span());
    }
    return set instanceof Expression.Binary binary
        ? new Expression.Binary(
            binary.operation(),
            binary.operator(),
            widened(binary.left()),
            widened(binary.right()),
            type,
            set.span())
        : new Expression.Convert(set, type, set.span());
  }
}
