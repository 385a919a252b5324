package puck.oberon.check;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Predicate;
import puck.diagnostic.OberonMessage;
import puck.oberon.syntax.ExpressionSyntax;
import puck.oberon.syntax.Operation;
import puck.oberon.tree.Expression;
import puck.oberon.types.BasicType;
import puck.oberon.types.Constant;
import puck.oberon.types.Type;

/** Checks expressions (chapter 8). */
final class ExpressionChecker implements ExpressionSyntax.Visitor<Expression> {
  private final Context context;

  ExpressionChecker(Context context) {
    this.context = context;
  }

  Expression check(ExpressionSyntax syntax) {
    return syntax.accept(this);
  }

  Expression condition(ExpressionSyntax syntax) {
    return expect(syntax, type -> type == BasicType.BOOLEAN, "BOOLEAN");
  }

  Expression integer(ExpressionSyntax syntax) {
    return expect(syntax, Type::isInteger, "an integer");
  }

  Expression.Literal constant(ExpressionSyntax syntax) {
    return constant(check(syntax));
  }

  Expression.Literal constant(Expression value) {
    if (value instanceof Expression.Literal literal) {
      return literal;
    }
    if (!value.type().isInvalid()) {
      context.error(value.span(), OberonMessage.NOT_CONSTANT);
    }
    return Expression.Literal.invalid(value.span());
  }

  /** Empty after an error. */
  OptionalLong integerConstant(ExpressionSyntax syntax) {
    return Constants.integer(constant(integer(syntax)));
  }

  private Expression expect(ExpressionSyntax syntax, Predicate<Type> fits, String wanted) {
    Expression value = check(syntax);
    if (fits.test(value.type()) || value.type().isInvalid()) {
      return value;
    }
    return context.invalid(
        Assignments.withCallHint(
            context.diagnostic(syntax.span(), OberonMessage.EXPECTED, wanted, value.type()),
            value));
  }

  @Override
  public Expression visit(ExpressionSyntax.Literal literal) {
    return new Literals(context, literal.span()).read(literal.kind());
  }

  @Override
  public Expression visit(ExpressionSyntax.Designator designator) {
    return context.designators.value(context.designators.denote(designator));
  }

  @Override
  public Expression visit(ExpressionSyntax.Parenthesized parenthesized) {
    Expression inner = check(parenthesized.inner());
    if (inner instanceof Expression.Literal literal) {
      return new Expression.Literal(literal.value(), parenthesized.span());
    }
    return inner instanceof Expression.Designator && !inner.type().isAggregate()
        ? new Expression.Convert(inner, inner.type(), parenthesized.span())
        : inner;
  }

  @Override
  public Expression visit(ExpressionSyntax.Unary unary) {
    return context.operators.unary(unary.operation(), check(unary.operand()), unary.span());
  }

  @Override
  public Expression visit(ExpressionSyntax.Binary binary) {
    Expression left = check(binary.left());
    if (binary.operation() == Operation.IS) {
      return context.dynamicTypes.test(left, binary.right(), binary.span());
    }
    return context.operators.binary(binary, left, check(binary.right()));
  }

  @Override
  public Expression visit(ExpressionSyntax.SetConstructor set) {
    long known = 0;
    boolean valid = true;
    List<Expression.Range> ranges = new ArrayList<>();
    for (ExpressionSyntax.Range range : set.elements()) {
      Expression low = integer(range.low());
      Expression high = range.high() == null ? low : integer(range.high());
      OptionalLong first = Constants.integer(low);
      OptionalLong last = Constants.integer(high);
      if (first.isPresent() && last.isPresent() && first.getAsLong() > last.getAsLong()) {
        continue;
      }
      valid &= checkSetElement(low);
      valid &= checkSetElement(high);
      if (first.isPresent() && last.isPresent()) {
        known |= (2L << last.getAsLong()) - (1L << first.getAsLong());
      } else {
        ranges.add(new Expression.Range(low, range.high() == null ? null : high));
      }
    }
    if (!valid) {
      return Expression.Literal.invalid(set.span());
    }
    return ranges.isEmpty()
        ? new Expression.Literal(Constant.set(known), set.span())
        : new Expression.SetConstructor(known, ranges, set.span());
  }

  boolean checkSetElement(Expression element) {
    long value = Constants.integer(element).orElse(0);
    boolean fits = value >= 0 && value <= BasicType.MAX_SET;
    if (!fits) {
      context.error(element.span(), OberonMessage.SET_ELEMENT, value);
    }
    return fits && !element.type().isInvalid();
  }
}
