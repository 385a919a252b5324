package puck.passes.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import puck.ir.Block;
import puck.ir.FunctionBuilder;
import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.Layout;
import puck.ir.Operation;
import puck.ir.Value;

/** Rewrites a function instruction by instruction, where one may become several blocks. */
public final class Editor {
  /** Emits what replaces an instruction and returns true, or returns false to keep it. */
  public interface Replacement {
    boolean emit(Instruction instruction, FunctionBuilder code);
  }

  private Editor() {}

  public static IrFunction rewrite(IrFunction function, Layout layout, Replacement replacement) {
    FunctionBuilder code = FunctionBuilder.adding(function, layout);
    Map<String, String> lastLabels = new HashMap<>();
    Set<Instruction> oldPhis = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Block block : function.blocks()) {
      code.begin(block.label());
      for (Instruction instruction : block.instructions()) {
        if (instruction.operation() instanceof Operation.Phi) {
          oldPhis.add(instruction);
        }
        if (instruction.operation() instanceof Operation.Terminator) {
          lastLabels.put(block.label(), code.currentLabel());
        }
        if (!replacement.emit(instruction, code.at(instruction))) {
          code.append(instruction);
        }
      }
    }
    return withSlots(function.withBlocks(code.blocks()), code.slots())
        .rewrite(
            instruction ->
                List.of(
                    oldPhis.contains(instruction)
                        ? relabel(instruction, lastLabels)
                        : instruction));
  }

  public static IrFunction withSlots(IrFunction function, List<Instruction> slots) {
    List<Block> blocks = new ArrayList<>(function.blocks());
    blocks.set(
        0,
        new Block(
            blocks.get(0).label(),
            Stream.concat(slots.stream(), blocks.get(0).instructions().stream()).toList()));
    return function.withBlocks(blocks);
  }

  /** The instruction with other labels for the blocks that it names. */
  public static Instruction relabel(Instruction instruction, Map<String, String> labels) {
    UnaryOperator<String> renamed = label -> labels.getOrDefault(label, label);
    Operation operation = instruction.operation();
    if (operation instanceof Operation.Phi phi) {
      operation = new Operation.Phi(phi.predecessors().stream().map(renamed).toList());
    } else if (operation instanceof Operation.Jump jump) {
      operation = new Operation.Jump(renamed.apply(jump.target()));
    } else if (operation instanceof Operation.Branch branch) {
      operation =
          new Operation.Branch(renamed.apply(branch.ifTrue()), renamed.apply(branch.ifFalse()));
    } else if (operation instanceof Operation.Switch table) {
      operation =
          new Operation.Switch(
              table.targets().stream().map(renamed).toList(), renamed.apply(table.otherwise()));
    }
    return operation.equals(instruction.operation())
        ? instruction
        : instruction.with(operation, instruction.operands());
  }

  /** What a phi yields when it is reached from a block. */
  public static Value incoming(Instruction phi, String block) {
    return phi.operand(((Operation.Phi) phi.operation()).predecessors().indexOf(block));
  }

  /**
   * A block whose edges lead through new blocks.
   *
   * @param targets for each block, the new labels of those that it goes to
   * @param sources for each block, the new labels of those that it is reached from
   */
  public static Block redirect(
      Block block,
      Map<String, Map<String, String>> targets,
      Map<String, Map<String, String>> sources) {
    return new Block(
        block.label(),
        block.instructions().stream()
            .map(
                step ->
                    relabel(
                        step,
                        (step.operation() instanceof Operation.Phi ? sources : targets)
                            .getOrDefault(block.label(), Map.of())))
            .toList());
  }
}
