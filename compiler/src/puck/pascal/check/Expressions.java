package puck.pascal.check;

import static puck.diagnostic.PascalMessage.FORMAT_MISPLACED;
import static puck.diagnostic.PascalMessage.INTEGER_TOO_LARGE;
import static puck.diagnostic.PascalMessage.LABEL_REPEATED;
import static puck.diagnostic.PascalMessage.LIST_OUTSIDE_CONSTRUCTOR;
import static puck.diagnostic.PascalMessage.MISMATCH;
import static puck.diagnostic.PascalMessage.NOT_CONSTANT;
import static puck.diagnostic.PascalMessage.REAL_TOO_LARGE;
import static puck.diagnostic.PascalMessage.WRONG_KIND;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import puck.pascal.syntax.Expression;
import puck.pascal.syntax.Liberty;
import puck.pascal.syntax.Sign;
import puck.pascal.tree.Expr;
import puck.pascal.types.ArrayType;
import puck.pascal.types.Compatibility;
import puck.pascal.types.OrdinalType;
import puck.pascal.types.Quantity;
import puck.pascal.types.Range;
import puck.pascal.types.SetType;
import puck.pascal.types.Type;
import puck.source.Span;

/** Expressions (6.7), and what their contexts demand of them. */
final class Expressions implements Expression.Visitor<Expr> {
  private final Context context;

  Expressions(Context context) {
    this.context = context;
  }

  Expr check(Expression expression) {
    return expression.accept(this);
  }

  @Override
  public Expr visit(Expression.IntegerLiteral literal) {
    return literal.value().bitLength() < Integer.SIZE
        ? Expr.Ordinal.integer(literal.value().longValue(), literal.span())
        : context.error(literal.span(), INTEGER_TOO_LARGE, literal.value());
  }

  @Override
  public Expr visit(Expression.RealLiteral literal) {
    return Double.isFinite(literal.value())
        ? new Expr.Real(literal.value(), literal.span())
        : context.error(literal.span(), REAL_TOO_LARGE);
  }

  @Override
  public Expr visit(Expression.StringLiteral literal) {
    return string(literal.bytes(), literal.span());
  }

  @Override
  public Expr visit(Expression.NilLiteral literal) {
    return new Expr.Nil(Type.NIL, literal.span());
  }

  @Override
  public Expr visit(Expression.Identifier identifier) {
    return context.designators.named(identifier.name(), List.of(), identifier.span());
  }

  @Override
  public Expr visit(Expression.Application call) {
    return context.designators.named(call.name(), call.arguments(), call.span());
  }

  @Override
  public Expr visit(Expression.Formatted formatted) {
    return context.error(formatted.width().span(), FORMAT_MISPLACED);
  }

  @Override
  public Expr visit(Expression.Indexed indexed) {
    return context.designators.index(indexed);
  }

  @Override
  public Expr visit(Expression.Selected selected) {
    return context.designators.select(selected);
  }

  @Override
  public Expr visit(Expression.Followed followed) {
    return context.designators.follow(followed);
  }

  @Override
  public Expr visit(Expression.Group group) {
    return group.items().size() == 1
        ? check(group.items().get(0))
        : context.error(group.span(), LIST_OUTSIDE_CONSTRUCTOR);
  }

  @Override
  public Expr visit(Expression.SetConstructor set) {
    return set(set);
  }

  @Override
  public Expr visit(Expression.Unary unary) {
    return context.operators.unary(unary);
  }

  @Override
  public Expr visit(Expression.Binary binary) {
    return context.operators.binary(binary);
  }

  private Expr string(String bytes, Span span) {
    return switch (bytes.length()) {
      case 0 -> {
        context.take(Liberty.EMPTY_LITERAL, span);
        yield Folding.string(context.string.instantiate(List.of(Quantity.of(0))), "", span);
      }
      case 1 -> new Expr.Ordinal(OrdinalType.CHAR, bytes.charAt(0), span);
      default -> new Expr.Text(ArrayType.characters(Quantity.of(bytes.length())), bytes, span);
    };
  }

  /** An expression whose type passes a test. */
  Expr such(Expression expression, Predicate<Type> test, String role, String kind) {
    Expr value = check(expression);
    return test.test(value.type())
        ? value
        : context.error(expression.span(), WRONG_KIND, role, kind, value.type());
  }

  Expr ordinal(Expression expression, String role) {
    return such(expression, OrdinalType.class::isInstance, role, "of an ordinal type");
  }

  Expr constant(Expression expression, String role) {
    return requireConstant(check(expression), role);
  }

  Expr requireConstant(Expr value, String role) {
    return value.isConstant() ? value : context.error(value.span(), NOT_CONSTANT, role);
  }

  /** The reports have constant expressions only in the definition of a constant. */
  void requirePlain(Expression constant) {
    Expression unsigned =
        constant instanceof Expression.Unary unary && unary.sign() != Sign.NOT
            ? unary.operand()
            : constant;
    if (unsigned instanceof Expression.Binary
        || unsigned instanceof Expression.Unary
        || unsigned instanceof Expression.Group) {
      context.take(Liberty.CONSTANT_EXPRESSION, constant.span());
    }
  }

  /** A constant of an ordinal type, or empty after an error. */
  Optional<Long> caseConstant(Expression expression, Type type) {
    String role = "a case constant";
    requirePlain(expression);
    Expr value =
        context.constantErrors.within(
            ConstantErrors.Reach.WHILE_COMPILING,
            () -> context.conversions.check(type, expression, role));
    return requireConstant(value, role) instanceof Expr.Ordinal constant
        ? Optional.of(constant.value())
        : Optional.empty();
  }

  /** The labels of one arm or variant, which must not be among those seen before. */
  Set<Long> caseConstants(List<Expression> labels, Type type, Set<Long> seen) {
    Set<Long> values = new TreeSet<>();
    for (Expression label : labels) {
      caseConstant(label, type)
          .ifPresent(
              value -> {
                if (seen.add(value)) {
                  values.add(value);
                } else {
                  context.error(label.span(), LABEL_REPEATED, ((OrdinalType) type).show(value));
                }
              });
    }
    return values;
  }

  private Expr set(Expression.SetConstructor set) {
    List<Expr> elements = new ArrayList<>();
    List<Expr.Member> members = new ArrayList<>();
    for (Expression.Member member : set.members()) {
      members.add(
          new Expr.Member(
              element(member.low(), elements),
              member.high() == null ? null : element(member.high(), elements)));
    }
    if (!elements.stream().allMatch(Expr::isValid)) {
      return new Expr.Invalid(set.span());
    }
    OrdinalType base = elements.isEmpty() ? null : ((OrdinalType) elements.get(0).type()).host();
    if (elements.stream().allMatch(Expr::isConstant)) {
      return SetFolding.of(new SetType(base, Range.EMPTY, null), members, set.span());
    }
    Range range = elements.stream().map(Expressions::likelyValues).reduce(Range.EMPTY, Range::hull);
    return new Expr.SetOf(new SetType(base, range, null), members, set.span());
  }

  /** Checks an element against the earlier ones, and adds it to them. */
  private Expr element(Expression written, List<Expr> earlier) {
    String role = "an element of the set";
    Expr element = ordinal(written, role);
    if (!earlier.isEmpty()
        && earlier.get(0).type() instanceof OrdinalType first
        && !Compatibility.compatible(first, element.type())) {
      element = context.error(written.span(), MISMATCH, role, first.host(), element.type());
    }
    earlier.add(element);
    return element;
  }

  /** Integers that are not constant take their range from the other sets of the expression. */
  private static Range likelyValues(Expr element) {
    if (element instanceof Expr.Ordinal constant) {
      return Range.of(constant.value());
    }
    return Compatibility.isInteger(element.type())
        ? Range.EMPTY
        : ((OrdinalType) element.type()).range();
  }
}
