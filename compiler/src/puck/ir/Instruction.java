package puck.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;
import puck.source.Span;

/** An operation on operands, for the source text at {@code span}. */
public record Instruction(
    Value.@Nullable Register result, Operation operation, List<Value> operands, Span span) {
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

  public Instruction with(Operation newOperation, List<Value> newOperands) {
    return new Instruction(result, newOperation, newOperands, span);
  }
}
