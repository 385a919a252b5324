package puck.oberon.check;

import java.util.List;
import puck.diagnostic.OberonMessage;
import puck.oberon.dialect.Feature;
import puck.oberon.syntax.Operation;
import puck.oberon.tree.Expression;
import puck.oberon.types.BasicType;
import puck.oberon.types.Constant;
import puck.source.Limits;

/** Evaluates operators on constants, with the result that the running program would get. */
final class Folder {
  private final Context context;

  Folder(Context context) {
    this.context = context;
  }

  Expression fold(Expression expression) {
    if (expression instanceof Expression.Binary binary && dividesByZero(binary)) {
      return context.invalid(binary.operator(), OberonMessage.DIVISION_BY_ZERO);
    }
    if (expression instanceof Expression.Literal
        || !expression.operands().stream().allMatch(Expression.Literal.class::isInstance)) {
      return expression;
    }
    if (expression.operands().stream().anyMatch(operand -> operand.type().isInvalid())) {
      return Expression.Literal.invalid(expression.span());
    }
    List<Constant> operands =
        expression.operands().stream()
            .map(operand -> ((Expression.Literal) operand).value())
            .toList();
    try {
      Constant value =
          expression instanceof Expression.Unary
              ? negate(operands.get(0))
              : expression instanceof Expression.Binary binary
                  ? combine(binary.operation(), operands.get(0), operands.get(1))
                  : Constant.truth(
                      holds(
                          ((Expression.Comparison) expression).operation(),
                          operands.get(0),
                          operands.get(1)));
      return isNaN(value) && !context.has(Feature.UNCHECKED_QUOTIENTS)
          ? context.invalid(expression.span(), OberonMessage.CONSTANT_UNDEFINED)
          : new Expression.Literal(value, expression.span());
    } catch (ArithmeticException overflow) {
      return context.invalid(expression.span(), OberonMessage.CONSTANT_OVERFLOW);
    }
  }

  /**
   * Types an exact result by its value. Oberon-07 has no wider integer to move up to, so there it
   * wraps.
   */
  Constant.Ordinal integer(long exact, BasicType operandType) {
    return context
        .rules
        .integer(context.has(Feature.NUMERIC_INCLUSION) ? exact : operandType.wrap(exact))
        .computedIn(operandType);
  }

  private boolean dividesByZero(Expression.Binary binary) {
    return switch (binary.operation()) {
      case DIV, MOD -> Constants.integer(binary.right()).orElse(1) == 0;
      case SLASH ->
          !context.has(Feature.INFINITY)
              && !context.has(Feature.UNCHECKED_QUOTIENTS)
              && Constants.real(binary.right()).orElse(1.0) == 0;
      default -> false;
    };
  }

  private Constant negate(Constant operand) {
    if (operand instanceof Constant.Real real) {
      return Constant.real(real.type(), -real.value());
    }
    Constant.Ordinal ordinal = (Constant.Ordinal) operand;
    return switch (ordinal.type()) {
      case BOOLEAN -> Constant.truth(ordinal.value() == 0);
      case SET, SET64 -> Constant.set(ordinal.type(), ~ordinal.elements());
      default ->
          integer(Math.negateExact(ordinal.value()), ordinal.type()).computedIn(ordinal.nominal());
    };
  }

  private Constant combine(Operation operation, Constant left, Constant right) {
    if (left instanceof Constant.Text a && right instanceof Constant.Text b) {
      if (a.characters().length() + b.characters().length() > Limits.FILE_BYTES) {
        throw new ArithmeticException("longer than any source file");
      }
      return Constant.text(a.characters() + b.characters());
    }
    if (left instanceof Constant.Real a && right instanceof Constant.Real b) {
      return Constant.real(a.type(), reals(operation, a.value(), b.value()));
    }
    Constant.Ordinal a = (Constant.Ordinal) left;
    Constant.Ordinal b = (Constant.Ordinal) right;
    if (a.type().isSet()) {
      return Constant.set(a.type(), bits(operation, a.elements(), b.elements()));
    }
    return a.type().isInteger()
        ? integer(integers(operation, a.value(), b.value()), a.type())
            .computedIn(a.nominal())
            .computedIn(b.nominal())
        : new Constant.Ordinal(a.type(), bits(operation, a.value(), b.value()));
  }

  private static double reals(Operation operation, double a, double b) {
    return switch (operation) {
      case PLUS -> a + b;
      case MINUS -> a - b;
      case TIMES -> a * b;
      default -> a / b;
    };
  }

  private static long integers(Operation operation, long a, long b) {
    return switch (operation) {
      case PLUS -> Math.addExact(a, b);
      case MINUS -> Math.subtractExact(a, b);
      case TIMES -> Math.multiplyExact(a, b);
      case DIV -> b == -1 ? Math.negateExact(a) : Math.floorDiv(a, b);
      default -> Math.floorMod(a, b);
    };
  }

  private static long bits(Operation operation, long a, long b) {
    return switch (operation) {
      case PLUS, OR -> a | b;
      case MINUS -> a & ~b;
      case TIMES, AND -> a & b;
      default -> a ^ b;
    };
  }

  private static boolean holds(Operation relation, Constant left, Constant right) {
    if (relation == Operation.IN) {
      long element = ((Constant.Ordinal) left).value();
      return element >= 0
          && element < right.type().bits()
          && (((Constant.Ordinal) right).value() >> element & 1) != 0;
    }
    if (left.type().isSet() && relation != Operation.EQUAL && relation != Operation.UNEQUAL) {
      long a = ((Constant.Ordinal) left).value();
      long b = ((Constant.Ordinal) right).value();
      return (relation == Operation.LESS_OR_EQUAL ? a & ~b : b & ~a) == 0;
    }
    if (isNaN(left) || isNaN(right)) {
      return relation == Operation.UNEQUAL;
    }
    int order = order(left, right);
    return switch (relation) {
      case EQUAL -> order == 0;
      case UNEQUAL -> order != 0;
      case LESS -> order < 0;
      case LESS_OR_EQUAL -> order <= 0;
      case GREATER -> order > 0;
      default -> order >= 0;
    };
  }

  private static boolean isNaN(Constant constant) {
    return constant instanceof Constant.Real real && Double.isNaN(real.value());
  }

  /** A string of hexadecimal digits may have a 0X inside, where a comparison stops. */
  private static String terminated(Constant.Text text) {
    int end = text.characters().indexOf(0);
    return end < 0 ? text.characters() : text.characters().substring(0, end);
  }

  static int order(Constant left, Constant right) {
    if (left instanceof Constant.Text a && right instanceof Constant.Text b) {
      return terminated(a).compareTo(terminated(b));
    }
    // Adding zero makes -0.0 equal to 0.0.
    if (left instanceof Constant.Real a && right instanceof Constant.Real b) {
      return Double.compare(a.value() + 0.0, b.value() + 0.0);
    }
    return Long.compare(((Constant.Ordinal) left).value(), ((Constant.Ordinal) right).value());
  }
}
