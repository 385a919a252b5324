package puck.passes.edit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import puck.ir.Conversion;
import puck.ir.Instruction;
import puck.ir.Intrinsic;
import puck.ir.IrType;
import puck.ir.Operation;
import puck.ir.Operator;
import puck.ir.Relation;
import puck.ir.Value;
import puck.passes.analysis.Uses;

/** The results of instructions that need not run: of constants, or equal to an operand. */
public final class Folding {
  private Folding() {}

  /** Null if the result is not known. */
  public static @Nullable Value of(Instruction step, Uses function) {
    Operation operation = step.operation();
    if (operation instanceof Operation.Phi) {
      List<Value> others =
          step.operands().stream()
              .filter(value -> !value.equals(step.result()))
              .distinct()
              .toList();
      return others.size() == 1 ? others.get(0) : null;
    }
    if (operation instanceof Operation.Select) {
      Long condition = number(step.operand(0));
      return condition == null ? null : step.operand(condition == 0 ? 2 : 1);
    }
    if (operation instanceof Operation.Compare compare) {
      return step.operand(0).type().equals(IrType.PTR)
          ? comparePointers(compare.relation(), step.operand(0), step.operand(1), function)
          : compare(compare.relation(), step.operand(0), step.operand(1));
    }
    if (operation instanceof Operation.Convert convert) {
      return convert(convert.conversion(), step.operand(0), step.type());
    }
    if (operation instanceof Operation.Apply apply) {
      return apply.intrinsic() == Intrinsic.SATURATED_MULTIPLY
              && isSmall(step.operand(0))
              && isSmall(step.operand(1))
          ? binary(Operator.MULTIPLY, step.operand(0), step.operand(1))
          : null;
    }
    return operation instanceof Operation.Binary binary
        ? binary(binary.operator(), step.operand(0), step.operand(1))
        : null;
  }

  /** Null unless the value is a constant integer of at most 64 bits. */
  public static @Nullable Long number(Value value) {
    if (!(value.type() instanceof IrType.Int type) || type.bits() > Long.SIZE) {
      return null;
    }
    if (value instanceof Value.Int integer) {
      return integer.value();
    }
    return value instanceof Value.Zero ? Long.valueOf(0) : null;
  }

  public static Value truth(boolean holds) {
    return holds ? Value.TRUE : Value.FALSE;
  }

  private static boolean isSmall(Value value) {
    return value instanceof Value.Int integer
        && integer.type().equals(IrType.I64)
        && integer.value() >= 0
        && integer.value() <= Integer.MAX_VALUE;
  }

  private static @Nullable Value binary(Operator operator, Value left, Value right) {
    Long a = number(left);
    Long b = number(right);
    if (b == null) {
      return null;
    }
    if (a == null) {
      boolean isNeutral =
          switch (operator) {
            case ADD, SUBTRACT, OR, XOR, SHIFT_LEFT, SHIFT_RIGHT_SIGNED, SHIFT_RIGHT_UNSIGNED ->
                b == 0;
            case MULTIPLY, QUOTIENT -> b == 1;
            case AND -> b == -1;
            default -> false;
          };
      return isNeutral ? left : null;
    }
    IrType type = left.type();
    boolean shifts = b >= 0 && b < ((IrType.Int) type).bits();
    return switch (operator) {
      case ADD -> Value.integer(type, a + b);
      case SUBTRACT -> Value.integer(type, a - b);
      case MULTIPLY -> Value.integer(type, a * b);
      case AND -> Value.integer(type, a & b);
      case OR -> Value.integer(type, a | b);
      case XOR -> Value.integer(type, a ^ b);
      case SHIFT_LEFT -> shifts ? Value.integer(type, a << b) : null;
      case SHIFT_RIGHT_SIGNED -> shifts ? Value.integer(type, a >> b) : null;
      case QUOTIENT -> b > 0 ? Value.integer(type, a / b) : null;
      default -> null;
    };
  }

  private static @Nullable Value compare(Relation relation, Value left, Value right) {
    Long a = number(left);
    Long b = number(right);
    if (a == null || b == null) {
      return null;
    }
    return truth(
        switch (relation) {
          case EQUAL -> a.equals(b);
          case UNEQUAL -> !a.equals(b);
          case LESS -> a < b;
          case LESS_OR_EQUAL -> a <= b;
          case GREATER -> a > b;
          case GREATER_OR_EQUAL -> a >= b;
          case BELOW -> Long.compareUnsigned(a, b) < 0;
          case BELOW_OR_EQUAL -> Long.compareUnsigned(a, b) <= 0;
          case ABOVE -> Long.compareUnsigned(a, b) > 0;
          case ABOVE_OR_EQUAL -> Long.compareUnsigned(a, b) >= 0;
        });
  }

  private static @Nullable Value comparePointers(
      Relation relation, Value left, Value right, Uses function) {
    boolean differ =
        (left instanceof Value.Descriptor && right instanceof Value.Descriptor)
            || (right.equals(Value.NULL)
                && (left instanceof Value.Function
                    || function.operation(left) instanceof Operation.Allocate));
    boolean known = left.equals(right) || differ;
    return known && (relation == Relation.EQUAL || relation == Relation.UNEQUAL)
        ? truth(left.equals(right) == (relation == Relation.EQUAL))
        : null;
  }

  private static @Nullable Value convert(Conversion conversion, Value operand, IrType type) {
    Long value = number(operand);
    if (value == null || !(type instanceof IrType.Int wanted) || wanted.bits() > Long.SIZE) {
      return null;
    }
    int unused = Long.SIZE - ((IrType.Int) operand.type()).bits();
    return Value.integer(
        type, conversion == Conversion.ZERO_EXTEND ? value << unused >>> unused : value);
  }
}
