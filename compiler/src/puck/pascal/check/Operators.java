package puck.pascal.check;

import static puck.diagnostic.PascalMessage.JOIN_STRINGS;
import static puck.diagnostic.PascalMessage.OPERAND;
import static puck.diagnostic.PascalMessage.OPERANDS;
import static puck.diagnostic.PascalMessage.PARENTHESISE;
import static puck.pascal.types.Compatibility.compatible;
import static puck.pascal.types.Compatibility.hasHost;
import static puck.pascal.types.Compatibility.isInteger;
import static puck.pascal.types.Compatibility.isNumber;
import static puck.pascal.types.Compatibility.isPointer;
import static puck.pascal.types.Compatibility.isStringType;
import static puck.pascal.types.Compatibility.isText;
import static puck.pascal.types.Compatibility.isVaryingString;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.PascalMessage;
import puck.pascal.syntax.Expression;
import puck.pascal.syntax.Liberty;
import puck.pascal.syntax.Sign;
import puck.pascal.tree.Expr;
import puck.pascal.tree.Primitive;
import puck.pascal.types.OrdinalType;
import puck.pascal.types.SetType;
import puck.pascal.types.Type;

/** The operators (6.7.2). */
final class Operators {
  private final Context context;

  Operators(Context context) {
    this.context = context;
  }

  Expr unary(Expression.Unary unary) {
    Expr operand = context.expressions.check(unary.operand());
    Type type = operand.type() instanceof OrdinalType ordinal ? ordinal.host() : operand.type();
    if (unary.sign() == Sign.NOT && type instanceof OrdinalType && type != OrdinalType.BOOLEAN) {
      return context.error(
          Diagnostic.of(unary.span(), OPERAND, unary.sign(), operand.type())
              .hint(PascalMessage.NEGATED_COMPARISON));
    }
    if (unary.sign() == Sign.NOT ? type != OrdinalType.BOOLEAN : !isNumber(type)) {
      return context.error(unary.span(), OPERAND, unary.sign(), operand.type());
    }
    if (unary.sign() != Sign.PLUS) {
      return new Folding(context).fold(new Expr.Negation(type, operand, unary.span()));
    }
    return operand.isConstant()
        ? Folding.at(operand, unary.span())
        : new Expr.Convert(type, operand, unary.span());
  }

  Expr binary(Expression.Binary binary) {
    Expr left = context.expressions.check(binary.left());
    Sign sign = binary.sign();
    Supplier<Expr> second = () -> context.expressions.check(binary.right());
    Expr right =
        sign == Sign.AND || sign == Sign.OR
            ? context.constantErrors.onlyIf(left, sign == Sign.AND, second)
            : second.get();
    if (!left.isValid() || !right.isValid()) {
      return new Expr.Invalid(binary.span());
    }
    if (sign.isComparison() && isText(left.type()) && isText(right.type())) {
      if (isVaryingString(left.type()) || isVaryingString(right.type())) {
        return compareStrings(binary, left, right);
      }
      left = context.conversions.padded(right.type(), left).orElse(left);
      right = context.conversions.padded(left.type(), right).orElse(right);
      left = Order.before(left, List.of(right));
    }
    if (isNumber(left.type())
        && isNumber(right.type())
        && (sign == Sign.SLASH || left.type() == Type.REAL || right.type() == Type.REAL)
        && takesReals(sign)) {
      left = context.conversions.convert(Type.REAL, left, "an operand");
      right = context.conversions.convert(Type.REAL, right, "an operand");
    }
    Type result = result(sign, left.type(), right.type());
    if (result == null) {
      return mismatch(binary, left.type(), right.type());
    }
    return new Folding(context).fold(new Expr.Binary(result, sign, left, right, binary.span()));
  }

  /** As in ISO 10206, the shorter string counts as filled up with blanks. */
  private Expr compareStrings(Expression.Binary binary, Expr left, Expr right) {
    context.take(Liberty.STRING_OPERATOR, binary.signSpan());
    return RequiredFunctions.compare(
        Order.apply(
            OrdinalType.INTEGER, Primitive.COMPARE_PADDED, List.of(left, right), binary.span()),
        binary.sign());
  }

  private static boolean takesReals(Sign sign) {
    return sign.isComparison() || sign.compareTo(Sign.SLASH) <= 0;
  }

  private static @Nullable Type result(Sign sign, Type left, Type right) {
    if (sign == Sign.IN) {
      return left instanceof OrdinalType
              && right instanceof SetType set
              && (set.base() == null || compatible(left, set.base()))
          ? OrdinalType.BOOLEAN
          : null;
    }
    if (!compatible(left, right)) {
      return null;
    }
    boolean ordered = left instanceof OrdinalType || left == Type.REAL || isStringType(left);
    boolean sets = left instanceof SetType;
    return switch (sign) {
      case EQUAL, UNEQUAL -> ordered || sets || isPointer(left) ? OrdinalType.BOOLEAN : null;
      case AT_MOST, AT_LEAST -> ordered || sets ? OrdinalType.BOOLEAN : null;
      case LESS, GREATER -> ordered ? OrdinalType.BOOLEAN : null;
      case AND, OR -> hasHost(left, OrdinalType.BOOLEAN) ? OrdinalType.BOOLEAN : null;
      case DIV, MOD -> isInteger(left) ? OrdinalType.INTEGER : null;
      case SLASH -> left == Type.REAL ? left : null;
      default -> arithmetic(left, right);
    };
  }

  private static @Nullable Type arithmetic(Type left, Type right) {
    if (left instanceof SetType set) {
      return set.join((SetType) right);
    }
    if (isInteger(left)) {
      return OrdinalType.INTEGER;
    }
    return left == Type.REAL ? left : null;
  }

  private Expr mismatch(Expression.Binary binary, Type left, Type right) {
    Diagnostic error =
        Diagnostic.of(binary.signSpan(), OPERANDS, "'" + binary.sign() + "'", left, right);

    if (binary.sign() == Sign.PLUS && isText(left) && isText(right)) {
      return context.error(error.hint(JOIN_STRINGS));
    }
    boolean logical = binary.sign() == Sign.AND || binary.sign() == Sign.OR;
    return context.error(
        logical ? error.hint(PARENTHESISE) : Conversions.explained(error, left, right));
  }
}
