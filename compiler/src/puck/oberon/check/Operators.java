package puck.oberon.check;

import static puck.oberon.check.Constants.convert;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.OberonHint;
import puck.diagnostic.OberonMessage;
import puck.oberon.dialect.Feature;
import puck.oberon.syntax.ExpressionSyntax;
import puck.oberon.syntax.Operation;
import puck.oberon.tree.Expression;
import puck.oberon.types.BasicType;
import puck.oberon.types.ProcedureType;
import puck.oberon.types.Type;
import puck.oberon.types.TypeRelations;
import puck.source.Span;

/** The table "expression compatible" of appendix A. */
final class Operators {
  private final Context context;

  Operators(Context context) {
    this.context = context;
  }

  Expression unary(Operation operation, Expression operand, Span span) {
    Type type = operand.type();
    boolean applies =
        operation == Operation.NOT ? type == BasicType.BOOLEAN : type.isNumeric() || type.isSet();
    if (!applies && operation == Operation.NOT && (type.isNumeric() || type.isCharacter())) {
      return context.invalid(
          context
              .diagnostic(span, OberonMessage.OPERAND, operation, type)
              .hint(OberonHint.NEGATED_RELATION));
    }
    if (!applies) {
      return type.isInvalid()
          ? operand
          : context.invalid(
              Assignments.withCallHint(
                  context.diagnostic(span, OberonMessage.OPERAND, operation, type), operand));
    }
    if (operation == Operation.PLUS) {
      if (type.isSet()) {
        context.require(Feature.SIGNED_SETS, span);
      }
      return convert(operand, type, span);
    }
    Type result = type.isInteger() ? promoted(type, type) : type;
    return new Folder(context)
        .fold(new Expression.Unary(operation, convert(operand, result), result, span));
  }

  Expression binary(ExpressionSyntax.Binary syntax, Expression left, Expression right) {
    if (left.type().isInvalid() || right.type().isInvalid()) {
      return Expression.Literal.invalid(syntax.span());
    }
    Expression result =
        switch (syntax.operation()) {
          case AND, OR ->
              both(left, right, BasicType.BOOLEAN)
                  ? operate(syntax, left, right, BasicType.BOOLEAN)
                  : null;
          case PLUS, MINUS, TIMES, SLASH, DIV, MOD -> arithmetic(syntax, left, right);
          case IN -> membership(syntax, left, right);
          default -> relation(syntax, left, right);
        };
    return result == null
        ? context.invalid(mismatch(syntax, left, right))
        : new Folder(context).fold(result);
  }

  /** The type of arithmetic on two integer types. */
  BasicType promoted(Type a, Type b) {
    return Stream.of(BasicType.INT8, BasicType.INT16, BasicType.INT32)
        .filter(
            type ->
                Stream.of(a, b, context.rules.smallestInteger())
                    .allMatch(other -> TypeRelations.includes(type, other)))
        .findFirst()
        .orElse(BasicType.INT64);
  }

  /** The type that two numbers meet in; null if they cannot. */
  @Nullable BasicType commonNumeric(Expression left, Expression right) {
    if (left.type().isInteger() && right.type().isInteger()) {
      return promoted(left.type(), right.type());
    }
    boolean bothReal = left.type().isReal() && right.type().isReal();
    if (!left.type().isNumeric()
        || !right.type().isNumeric()
        || !(bothReal || context.has(Feature.NUMERIC_INCLUSION))) {
      return null;
    }
    return needsDoublePrecision(left, right) || needsDoublePrecision(right, left)
        ? BasicType.REAL64
        : BasicType.REAL32;
  }

  private boolean needsDoublePrecision(Expression operand, Expression other) {
    boolean adapts =
        context.has(Feature.ADAPTABLE_REALS)
            && other.type() == BasicType.REAL32
            && !(other instanceof Expression.Literal)
            && Constants.fits(operand, BasicType.REAL32);
    return operand.type() == BasicType.REAL64 && !adapts;
  }

  private @Nullable Expression arithmetic(
      ExpressionSyntax.Binary syntax, Expression left, Expression right) {
    Operation operation = syntax.operation();
    BasicType type = commonNumeric(left, right);
    if (operation == Operation.DIV || operation == Operation.MOD) {
      return type != null && type.isInteger() ? operate(syntax, left, right, type) : null;
    }
    if (type != null && type.isInteger() && operation == Operation.SLASH) {
      return context.has(Feature.NUMERIC_INCLUSION)
          ? operate(syntax, left, right, context.rules.real())
          : null;
    }
    if (type != null || (left.type().isSet() && right.type().isSet())) {
      return operate(syntax, left, right, type == null ? Sets.wider(left, right) : type);
    }
    Expression first = Strings.asOperand(left, context);
    Expression second = Strings.asOperand(right, context);
    boolean joins =
        operation == Operation.PLUS
            && (context.has(Feature.STRING_TYPES)
                || (context.has(Feature.JOINED_CONSTANTS)
                    && first instanceof Expression.Literal
                    && second instanceof Expression.Literal))
            && first.type().isString()
            && second.type().isString();

    return joins
        ? new Expression.Binary(
            operation,
            syntax.operator(),
            first,
            second,
            Strings.wider(first.type(), second.type()),
            syntax.span())
        : null;
  }

  private static Expression operate(
      ExpressionSyntax.Binary syntax, Expression left, Expression right, Type type) {
    return new Expression.Binary(
        syntax.operation(),
        syntax.operator(),
        convert(left, type),
        convert(right, type),
        type,
        syntax.span());
  }

  private @Nullable Expression membership(
      ExpressionSyntax.Binary syntax, Expression element, Expression set) {
    if (!element.type().isInteger() || !set.type().isSet()) {
      return null;
    }
    return context.has(Feature.MEMBERS_OF_ANY_SIZE)
            || context.sets.checkElement(element, (BasicType) set.type())
        ? new Expression.Comparison(Operation.IN, element, set, syntax.span())
        : Expression.Literal.invalid(syntax.span());
  }

  private @Nullable Expression relation(
      ExpressionSyntax.Binary syntax, Expression left, Expression right) {
    BasicType numeric = commonNumeric(left, right);
    if (numeric != null) {
      // 32 bits would round an integer, and make it equal to its neighbours.
      boolean mixed = left.type().isInteger() != right.type().isInteger();
      return compare(syntax, left, right, mixed ? BasicType.REAL64 : numeric);
    }
    Expression a = Strings.asCharacter(left);
    Expression b = Strings.asCharacter(right);
    if (a.type().isCharacter() && b.type().isCharacter()) {
      return compare(
          syntax, a, b, TypeRelations.includes(a.type(), b.type()) ? a.type() : b.type());
    }
    a = Strings.asOperand(left, context);
    b = Strings.asOperand(right, context);
    if (a.type().isString()
        && b.type().isString()
        && !(left.type().isPointer() && right.type().isPointer())) {

      return Utf8.isDecoded(a) || Utf8.isDecoded(b)
          ? compare(syntax, Utf8.encoded(a, context), Utf8.encoded(b, context), BasicType.STRING8)
          : compare(syntax, a, b, Strings.wider(a.type(), b.type()));
    }
    if (left.type().isSet() && right.type().isSet()) {
      return setRelation(syntax, left, right);
    }
    boolean equality =
        syntax.operation() == Operation.EQUAL || syntax.operation() == Operation.UNEQUAL;
    if (!equality
        || !(hasEquality(left.type(), right.type()) || hasEquality(right.type(), left.type()))) {
      return null;
    }
    return new Expression.Comparison(
        syntax.operation(),
        context.assignments.procedureValue(left),
        context.assignments.procedureValue(right),
        syntax.span());
  }

  private @Nullable Expression setRelation(
      ExpressionSyntax.Binary syntax, Expression left, Expression right) {
    Operation operation = syntax.operation();
    if (operation == Operation.LESS_OR_EQUAL || operation == Operation.GREATER_OR_EQUAL) {
      context.require(Feature.SET_INCLUSION, syntax.operator());
    }
    return operation == Operation.LESS || operation == Operation.GREATER
        ? null
        : compare(syntax, left, right, Sets.wider(left, right));
  }

  private static boolean hasEquality(Type a, Type b) {
    if (a == BasicType.BOOLEAN || a == BasicType.SYSTEM_BYTE || a == BasicType.NIL) {
      return a == b;
    }
    if (a instanceof ProcedureType) {
      return b == BasicType.NIL || TypeRelations.equalTypes(a, b);
    }
    return a.isPointer() && (b == BasicType.NIL || TypeRelations.isExtension(b, a));
  }

  private static Expression compare(
      ExpressionSyntax.Binary syntax, Expression left, Expression right, Type type) {
    return new Expression.Comparison(
        syntax.operation(), convert(left, type), convert(right, type), syntax.span());
  }

  private Diagnostic mismatch(ExpressionSyntax.Binary syntax, Expression left, Expression right) {
    Operation operation = syntax.operation();
    Diagnostic error =
        context.diagnostic(
            syntax.operator(), OberonMessage.OPERANDS, operation, left.type(), right.type());
    if ((operation == Operation.AND || operation == Operation.OR)
        && Stream.of(left.type(), right.type())
            .anyMatch(
                type ->
                    type.isNumeric()
                        || type.isCharacter()
                        || type.isPointer()
                        || type == BasicType.NIL)) {
      return error.hint(OberonHint.USE_PARENTHESES);
    }
    if (operation == Operation.PLUS
        && context.has(Feature.STRING_TYPES)
        && Stream.of(left, right)
            .map(operand -> Strings.asOperand(operand, context).type())
            .allMatch(type -> type.isString() || type.isCharacter())) {
      return error.hint(OberonHint.CHARACTER_VARIABLE);
    }
    if (operation == Operation.SLASH && left.type().isInteger() && right.type().isInteger()) {
      return Mismatch.withDiv(error, syntax.operator());
    }
    if (left.type().isNumeric()
        && right.type().isNumeric()
        && left.type().isInteger() != right.type().isInteger()
        && operation != Operation.IN
        && !context.has(Feature.NUMERIC_INCLUSION)) {
      boolean needsIntegers = operation == Operation.DIV || operation == Operation.MOD;
      Expression odd = left.type().isInteger() != needsIntegers ? left : right;
      return Mismatch.withConversion(error, odd, List.of(needsIntegers ? "FLOOR" : "FLT"));
    }
    return Assignments.withCallHint(error, left.type() instanceof ProcedureType ? left : right);
  }

  private static boolean both(Expression left, Expression right, Type type) {
    return left.type() == type && right.type() == type;
  }
}
