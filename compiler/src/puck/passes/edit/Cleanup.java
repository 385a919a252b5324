package puck.passes.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import puck.ir.Block;
import puck.ir.Effect;
import puck.ir.FlowGraph;
import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.Operation;
import puck.ir.Value;

/**
 * Drops the branches that are decided and the results that are not used, and joins what is left.
 */
public final class Cleanup {
  private Cleanup() {}

  public static IrFunction of(IrFunction function) {
    return withoutUnused(joined(function.withBlocks(FlowGraph.reachable(decided(function)))));
  }

  private static List<Block> decided(IrFunction function) {
    // For each block, the predecessors that no longer go there.
    Map<String, Set<String>> lost = new HashMap<>();
    List<Block> blocks = new ArrayList<>();
    for (Block block : function.blocks()) {
      Instruction last = block.terminator();
      if (last.operation() instanceof Operation.Branch branch
          && last.operand(0) instanceof Value.Int condition
          && !branch.ifTrue().equals(branch.ifFalse())) {
        int taken = condition.value() == 0 ? 1 : 0;
        lost.computeIfAbsent(branch.successors().get(1 - taken), key -> new HashSet<>())
            .add(block.label());
        List<Instruction> steps = new ArrayList<>(block.instructions());
        steps.set(
            steps.size() - 1,
            last.with(new Operation.Jump(branch.successors().get(taken)), List.of()));
        blocks.add(new Block(block.label(), steps));
      } else {
        blocks.add(block);
      }
    }
    blocks.replaceAll(
        block -> {
          Set<String> gone = lost.get(block.label());
          return gone == null ? block : block.reachedOnlyFrom(source -> !gone.contains(source));
        });
    return blocks;
  }

  /** A block that only one jump leads to continues the block of that jump. */
  private static IrFunction joined(IrFunction function) {
    Map<String, Integer> entries = new HashMap<>();
    Map<String, Block> blocks = new HashMap<>();
    for (Block block : function.blocks()) {
      blocks.put(block.label(), block);
      block.successors().forEach(next -> entries.merge(next, 1, Integer::sum));
    }
    Map<String, Block> continuations = new HashMap<>();
    for (Block block : function.blocks()) {
      if (block.terminator().operation() instanceof Operation.Jump jump
          && Objects.equals(entries.get(jump.target()), 1)) {
        continuations.put(block.label(), blocks.remove(jump.target()));
      }
    }
    Map<String, String> labels = new HashMap<>();
    Map<Value, Value> values = new HashMap<>();
    List<Block> joined = new ArrayList<>();
    for (Block block : function.blocks()) {
      if (blocks.containsKey(block.label())) {
        List<Instruction> steps = new ArrayList<>(block.instructions());
        for (Block next = continuations.get(block.label());
            next != null;
            next = continuations.get(next.label())) {
          steps.remove(steps.size() - 1);
          steps.addAll(next.instructions());
          next.phis().forEach(phi -> values.put(phi.result(), phi.operand(0)));
          labels.put(next.label(), block.label());
        }
        joined.add(new Block(block.label(), steps));
      }
    }
    return labels.isEmpty()
        ? function
        : function
            .withBlocks(joined)
            .rewrite(step -> List.of(Editor.relabel(step, labels)))
            .substitute(values);
  }

  private static IrFunction withoutUnused(IrFunction function) {
    Map<Value, Instruction> unused = new HashMap<>();
    Deque<Instruction> needed = new ArrayDeque<>();
    function
        .instructions()
        .forEach(
            step -> {
              if (onlyYields(step)) {
                unused.put(step.result(), step);
              } else {
                needed.push(step);
              }
            });
    while (!needed.isEmpty()) {
      for (Value operand : needed.pop().operands()) {
        Instruction definition = operand instanceof Value.Register ? unused.remove(operand) : null;
        if (definition != null) {
          needed.push(definition);
        }
      }
    }
    return unused.isEmpty()
        ? function
        : function.rewrite(step -> unused.containsKey(step.result()) ? List.of() : List.of(step));
  }

  private static boolean onlyYields(Instruction step) {
    return step.result() != null
        && (step.effect().kind().isAtMost(Effect.Kind.PARTIAL)
            || step.operation() instanceof Operation.Phi
            || (step.operation() instanceof Operation.Load load && !load.access().isVolatile()));
  }
}
