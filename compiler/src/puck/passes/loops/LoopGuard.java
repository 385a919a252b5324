package puck.passes.loops;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import puck.ir.Conversion;
import puck.ir.FunctionBuilder;
import puck.ir.IrType;
import puck.ir.Operation;
import puck.ir.Operator;
import puck.ir.Relation;
import puck.ir.Value;

/** The code before a loop that decides between its fast version and the original. */
final class LoopGuard {
  final FunctionBuilder code;
  private final String original;
  private final Map<List<Object>, Value> computed = new HashMap<>();
  private final Set<Value> required = new HashSet<>();

  LoopGuard(FunctionBuilder code, String original) {
    this.code = code;
    this.original = original;
  }

  /** Goes to the original loop unless the condition holds. */
  void require(Value condition) {
    if (required.add(condition)) {
      String next = code.newLabel("fast.if");
      code.branch(condition, next, original);
      code.begin(next);
    }
  }

  void require(Relation relation, Value left, Value right) {
    require(compute(IrType.BOOL, new Operation.Compare(relation), List.of(left, right)));
  }

  /**
   * Nothing is stored in a guard, so equal operations give the same value, and are emitted once.
   */
  Value compute(IrType type, Operation operation, List<Value> operands) {
    return computed.computeIfAbsent(
        List.of(type, operation, operands),
        key -> code.yieldValue("fixed", type, operation, operands.toArray(Value[]::new)));
  }

  Value binary(Operator operator, Value left, Value right) {
    if (left instanceof Value.Int a
        && right instanceof Value.Int b
        && operator.compareTo(Operator.MULTIPLY) <= 0) {
      return Value.integer(
          a.type(),
          operator == Operator.ADD
              ? a.value() + b.value()
              : operator == Operator.SUBTRACT ? a.value() - b.value() : a.value() * b.value());
    }
    return compute(left.type(), new Operation.Binary(operator), List.of(left, right));
  }

  Value extend(Value value, IrType type) {
    return value instanceof Value.Int || value.type().equals(type)
        ? code.resize(value, type, true)
        : compute(type, new Operation.Convert(Conversion.SIGN_EXTEND), List.of(value));
  }

  /** As an i64 that is known to fit 32 bits, so that sums and products of two are exact. */
  Value small(Value value) {
    Value wide = extend(value, IrType.I64);
    if (value.type().equals(IrType.I64)) {
      requireFits(wide, IrType.I32);
    }
    return wide;
  }

  void requireFits(Value wide, IrType type) {
    int bits = ((IrType.Int) type).bits();
    if (bits < Long.SIZE) {
      require(
          Relation.BELOW,
          binary(Operator.ADD, wide, Value.i64(1L << (bits - 1))),
          Value.i64(1L << bits));
    }
  }
}
