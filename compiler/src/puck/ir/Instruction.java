package puck.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import puck.source.Span;

/**
 * An operation on operands, for the source text at {@code span}.
 *
 * @param inlined null unless that text belongs to another call than the function's own
 */
public record Instruction(
    Value.@Nullable Register result,
    Operation operation,
    List<Value> operands,
    Span span,
    @Nullable Inlined inlined) {
  public Instruction(
      Value.@Nullable Register result, Operation operation, List<Value> operands, Span span) {
    this(result, operation, operands, span, null);
  }

  public IrType type() {
    return result == null ? IrType.VOID : result.type();
  }

  public Value operand(int index) {
    return operands.get(index);
  }

  /** The operands from {@code first} on. */
  public List<Value> operandsFrom(int first) {
    return operands.subList(first, operands.size());
  }

  /** That of the operation, or of the runtime's function that it calls. */
  public Effect effect() {
    return operation instanceof Operation.Call
            && operand(0) instanceof Value.Function callee
            && callee.runtime() != null
        ? callee.runtime()
        : operation.effect();
  }

  public Effect.Use use(int operand) {
    Effect.Use use = effect().use(operand);
    return use == Effect.Use.WRITTEN
            && operation instanceof Operation.Call call
            && call.onlyRead().contains(operand - 1)
        ? Effect.Use.READ
        : use;
  }

  public Instruction with(Operation newOperation, List<Value> newOperands) {
    return new Instruction(result, newOperation, newOperands, span, inlined);
  }

  /** Another instruction for the same text. */
  public Instruction beside(
      Value.@Nullable Register newResult, Operation newOperation, Value... newOperands) {
    return new Instruction(newResult, newOperation, List.of(newOperands), span, inlined);
  }

  /** This very instruction if no operand changes. */
  public Instruction mapOperands(UnaryOperator<Value> change) {
    List<Value> changed = null;
    for (int i = 0; i < operands.size(); i++) {
      Value operand = change.apply(operands.get(i));
      if (!operand.equals(operands.get(i))) {
        changed = changed == null ? new ArrayList<>(operands) : changed;
        changed.set(i, operand);
      }
    }
    return changed == null ? this : with(operation, List.copyOf(changed));
  }
}
