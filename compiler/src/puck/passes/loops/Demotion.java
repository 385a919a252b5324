package puck.passes.loops;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import puck.ir.Access;
import puck.ir.Block;
import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.IrType;
import puck.ir.NamePool;
import puck.ir.Operation;
import puck.ir.Value;
import puck.passes.analysis.Uses;
import puck.passes.edit.Editor;

/**
 * Sends the values that leave some loops through slots, so that a second version of a loop needs no
 * new phis after it. {@link Promotion} undoes this.
 */
final class Demotion {
  private final Uses uses;
  private final NamePool names;
  private final Map<String, Loop> loops = new HashMap<>();
  private final List<Instruction> slots = new ArrayList<>();

  /** The slot of each register that leaves a loop. */
  private final Map<Value, Value> homes = new HashMap<>();

  /** What each block has to do before it ends. */
  private final Map<String, List<Instruction>> endings = new HashMap<>();

  private Demotion(Uses uses, List<Loop> all) {
    this.uses = uses;
    this.names = NamePool.of(uses.function());
    all.forEach(loop -> loop.labels().forEach(label -> loops.put(label, loop)));
  }

  static IrFunction around(List<Loop> loops, Uses uses) {
    return new Demotion(uses, loops).rewrite();
  }

  private IrFunction rewrite() {
    List<Block> loading = uses.function().blocks().stream().map(this::withLoads).toList();
    List<Block> storing = loading.stream().map(this::withStores).toList();
    return Editor.withSlots(uses.function().withBlocks(storing), slots);
  }

  private Block withLoads(Block block) {
    String label = block.label();
    boolean isExit =
        uses.graph().predecessors(label).stream()
            .anyMatch(source -> loops.containsKey(source) && !isIn(loops.get(source), label));
    List<Instruction> steps = new ArrayList<>();
    for (Instruction step : block.instructions()) {
      if (step.operation() instanceof Operation.Phi phi) {
        // Two edges from one block must bring the same value.
        Map<String, Value> fetched = new HashMap<>();
        List<Value> values = new ArrayList<>();
        for (int i = 0; i < step.operands().size(); i++) {
          String source = phi.predecessors().get(i);
          Value value = step.operand(i);
          values.add(
              fetched.computeIfAbsent(source, key -> fetch(value, step, source, ending(source))));
        }
        steps.add(isExit ? throughSlot(step, phi, values) : step.with(phi, values));
      } else {
        steps.add(step.mapOperands(operand -> fetch(operand, step, label, steps)));
      }
    }
    return new Block(label, steps);
  }

  private Instruction throughSlot(Instruction step, Operation.Phi phi, List<Value> values) {
    Value slot = slot(step);
    for (int i = 0; i < values.size(); i++) {
      ending(phi.predecessors().get(i)).add(store(step, slot, values.get(i)));
    }
    return step.with(new Operation.Load(Access.FRAME), List.of(slot));
  }

  /** An operand as a block has it, which loads it if it comes from a loop. */
  private Value fetch(Value operand, Instruction user, String block, List<Instruction> code) {
    Instruction definition = uses.definition(operand);
    Loop loop = definition == null ? null : loops.get(uses.block(definition));
    if (definition == null || loop == null || isIn(loop, block)) {
      return operand;
    }
    Value slot = homes.computeIfAbsent(operand, key -> slot(definition));
    Value.Register loaded = new Value.Register(names.fresh("left"), operand.type());
    code.add(user.beside(loaded, new Operation.Load(Access.FRAME), slot));
    return loaded;
  }

  private Block withStores(Block block) {
    List<Instruction> steps = new ArrayList<>(block.instructions());
    Instruction last = steps.remove(steps.size() - 1);
    for (Instruction step : block.instructions()) {
      Value result = step.result();
      if (result != null && homes.containsKey(result)) {
        steps.add(store(step, homes.get(result), result));
      }
    }
    steps.addAll(ending(block.label()));
    steps.add(last);
    return new Block(block.label(), steps);
  }

  private Value slot(Instruction definition) {
    Value.Register result = Objects.requireNonNull(definition.result());
    Value.Register slot = new Value.Register(names.fresh(result.name() + ".var"), IrType.PTR);
    slots.add(
        new Instruction(
            slot, new Operation.Slot(result.type()), List.of(), uses.function().span()));
    return slot;
  }

  private static Instruction store(Instruction model, Value slot, Value value) {
    return model.beside(null, new Operation.Store(Access.FRAME), slot, value);
  }

  private List<Instruction> ending(String block) {
    return endings.computeIfAbsent(block, key -> new ArrayList<>());
  }

  private static boolean isIn(Loop loop, String block) {
    return loop.labels().contains(block);
  }
}
