package puck.passes.analysis;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import puck.ir.Conversion;
import puck.ir.Instruction;
import puck.ir.Intrinsic;
import puck.ir.IrType;
import puck.ir.Operation;
import puck.ir.Operator;
import puck.ir.Relation;

/** What an instruction can yield, given what its operands can be. */
public final class IntervalRules {
  /** The arithmetic that each test for overflow stands before. */
  public static final Map<Intrinsic, Operator> OVERFLOWS =
      Map.of(
          Intrinsic.ADD_OVERFLOWS, Operator.ADD,
          Intrinsic.SUBTRACT_OVERFLOWS, Operator.SUBTRACT,
          Intrinsic.MULTIPLY_OVERFLOWS, Operator.MULTIPLY);

  public static final Interval TRUE = Interval.of(-1);
  public static final Interval FALSE = Interval.of(0);

  private IntervalRules() {}

  public static boolean tracks(IrType type) {
    return type instanceof IrType.Int integer && integer.bits() <= Long.SIZE;
  }

  /**
   * The instruction is no phi, and the types of its result and operands are tracked.
   *
   * @param isExact whether it is known not to wrap
   */
  public static Interval of(Instruction step, List<Interval> operands, boolean isExact) {
    Interval all = Interval.all(step.type());
    if (operands.stream().anyMatch(Interval::isEmpty)) {
      return Interval.EMPTY;
    }
    Operation operation = step.operation();
    Interval found = null;
    if (operation instanceof Operation.Binary binary) {
      found = binary(binary.operator(), operands.get(0), operands.get(1), step.type());
    } else if (operation instanceof Operation.Compare compare) {
      found = compare(compare.relation(), operands.get(0), operands.get(1));
    } else if (operation instanceof Operation.Convert convert) {
      found = convert(convert.conversion(), operands.get(0), step.operand(0).type());
    } else if (operation instanceof Operation.Apply apply) {
      found = apply(apply.intrinsic(), operands, step.operand(0).type());
    } else if (operation instanceof Operation.Select) {
      found = operands.get(1).hull(operands.get(2));
    }
    return found != null && (isExact || all.contains(found)) ? found.intersect(all) : all;
  }

  private static @Nullable Interval binary(Operator operator, Interval a, Interval b, IrType type) {
    boolean isCount = b.low() == b.high() && b.low() >= 0 && b.low() < ((IrType.Int) type).bits();
    boolean areKnown = a.low() == a.high() && b.low() == b.high();
    return switch (operator) {
      case ADD, SUBTRACT, MULTIPLY -> a.exactly(operator, b);
      case AND ->
          areKnown
              ? Interval.of(a.low() & b.low())
              : a.isNatural() || b.isNatural()
                  ? new Interval(
                      0,
                      Math.min(
                          a.isNatural() ? a.high() : Long.MAX_VALUE,
                          b.isNatural() ? b.high() : Long.MAX_VALUE))
                  : null;
      case OR -> a.equals(TRUE) || b.equals(TRUE) ? TRUE : bits(a, b);
      case XOR -> areKnown ? Interval.of(a.low() ^ b.low()) : bits(a, b);
      case SHIFT_LEFT ->
          isCount && b.low() < Long.SIZE - 1
              ? a.exactly(Operator.MULTIPLY, Interval.of(1L << b.low()))
              : null;
      case SHIFT_RIGHT_SIGNED, SHIFT_RIGHT_UNSIGNED ->
          isCount && (a.isNatural() || operator == Operator.SHIFT_RIGHT_SIGNED)
              ? new Interval(a.low() >> b.low(), a.high() >> b.low())
              : null;
      case QUOTIENT, UNSIGNED_QUOTIENT -> quotient(a, b);
      case REMAINDER, UNSIGNED_REMAINDER ->
          b.low() > 0 ? new Interval(a.isNatural() ? 0 : 1 - b.high(), b.high() - 1) : null;
      case REAL_ADD, REAL_SUBTRACT, REAL_MULTIPLY, REAL_DIVIDE -> null;
    };
  }

  /** Any pattern of the bits that either may have. */
  private static @Nullable Interval bits(Interval a, Interval b) {
    return a.isNatural() && b.isNatural()
        ? new Interval(0, 2 * Long.highestOneBit(a.high() | b.high() | 1) - 1)
        : null;
  }

  /** Holds whichever way the quotient is rounded. */
  private static @Nullable Interval quotient(Interval a, Interval b) {
    return b.low() > 0
        ? new Interval(
            Math.min(0, Math.floorDiv(a.low(), b.low())), Math.max(0, a.high() / b.low()))
        : null;
  }

  private static @Nullable Interval compare(Relation relation, Interval a, Interval b) {
    return a.where(relation, b).isEmpty()
        ? FALSE
        : a.where(relation.negated(), b).isEmpty() ? TRUE : null;
  }

  private static Interval convert(Conversion conversion, Interval a, IrType from) {
    return conversion == Conversion.ZERO_EXTEND && !a.isNatural()
        ? new Interval(0, 2 * Interval.all(from).high() + 1)
        : a;
  }

  private static @Nullable Interval apply(
      Intrinsic intrinsic, List<Interval> operands, IrType type) {
    Interval a = operands.get(0);
    Interval b = operands.get(operands.size() - 1);
    Operator tested = OVERFLOWS.get(intrinsic);
    if (tested != null) {
      Interval exact = a.exactly(tested, b);
      return exact != null && Interval.all(type).contains(exact) ? FALSE : null;
    }
    return switch (intrinsic) {
      case FLOOR_DIV -> quotient(a, b);
      case FLOOR_MOD -> b.low() > 0 ? new Interval(0, b.high() - 1) : null;
      case ABS -> a.low() == Long.MIN_VALUE ? null : new Interval(0, Math.max(-a.low(), a.high()));
      default -> null;
    };
  }
}
