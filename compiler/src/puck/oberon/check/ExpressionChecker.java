package puck.oberon.check;

import java.util.OptionalLong;
import java.util.function.Predicate;
import puck.diagnostic.OberonMessage;
import puck.oberon.dialect.Feature;
import puck.oberon.syntax.ExpressionSyntax;
import puck.oberon.syntax.Operation;
import puck.oberon.tree.Expression;
import puck.oberon.types.BasicType;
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
      context.sizes.stream()
          .filter(size -> size.start() >= value.span().start() && size.end() <= value.span().end())
          .forEach(size -> context.require(Feature.CONSTANT_SIZES, size));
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
    return new Literals(context, literal).read(literal.kind());
  }

  @Override
  public Expression visit(ExpressionSyntax.Designator designator) {
    return check(designator, Names.Use.VALUE);
  }

  Expression check(ExpressionSyntax.Designator designator, Names.Use use) {
    Expression value = context.designators.value(context.designators.denote(designator, use));
    context.sets.meet(value.type());
    return value;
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
    if (unary.operation() == Operation.MINUS
        && unary.operand() instanceof ExpressionSyntax.Literal digits
        && ("-" + digits.span().text()).equals(String.valueOf(Long.MIN_VALUE))) {
      context.require(Feature.LOWEST_LITERAL, unary.span());
      return new Expression.Literal(context.rules.integer(Long.MIN_VALUE), unary.span());
    }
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
    return context.sets.constructor(set);
  }
}
