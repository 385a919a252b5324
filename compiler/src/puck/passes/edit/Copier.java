package puck.passes.edit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import puck.ir.Block;
import puck.ir.FunctionBuilder;
import puck.ir.Inlined;
import puck.ir.Instruction;
import puck.ir.Operation;
import puck.ir.Value;

/** Gives some blocks new labels and registers, so that a copy of them can join a function. */
public final class Copier {
  private final Map<String, String> labels = new HashMap<>();
  private final Map<Value, Value> values;

  /**
   * Reserves the names.
   *
   * @param given what stands for some registers in the copy; their instructions are not to be
   *     copied
   */
  public Copier(List<Block> blocks, String suffix, Map<Value, Value> given, FunctionBuilder code) {
    values = new HashMap<>(given);
    for (Block block : blocks) {
      labels.put(block.label(), code.newLabel(block.label() + suffix));
      for (Instruction step : block.instructions()) {
        Value.Register result = step.result();
        if (result != null && !values.containsKey(result)) {
          values.put(
              result,
              step.operation() instanceof Operation.Slot slot
                  ? code.slot(result.name() + suffix, slot.content())
                  : code.newRegister(result.name() + suffix, result.type()));
        }
      }
    }
  }

  public String label(String original) {
    return labels.getOrDefault(original, original);
  }

  Value value(Value original) {
    return values.getOrDefault(original, original);
  }

  public Instruction copy(Instruction original, @Nullable Inlined inlined) {
    Value result = original.result() == null ? null : value(original.result());
    return new Instruction(
        (Value.Register) result,
        Editor.relabel(original, labels).operation(),
        original.operands().stream().map(this::value).toList(),
        original.span(),
        inlined);
  }
}
