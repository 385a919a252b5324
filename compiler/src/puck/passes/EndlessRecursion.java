package puck.passes;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import puck.ir.Block;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.Operation;
import puck.ir.Value;

/**
 * Marks the functions that cannot return, such as those that always call themselves. LLVM would
 * turn that recursion into a loop, and a stack overflow into a hang.
 */
final class EndlessRecursion {
  private EndlessRecursion() {}

  static IrModule run(IrModule module) {
    Set<Value> endless = new HashSet<>();
    module.functions().forEach(function -> endless.add(function.symbol()));
    for (boolean changed = true; changed; ) {
      changed = false;
      for (IrFunction function : module.functions()) {
        if (endless.contains(function.symbol()) && canReturn(function, endless)) {
          endless.remove(function.symbol());
          changed = true;
        }
      }
    }
    return module.mapFunctions(
        function ->
            function.with(IrFunction.Trait.KEEPS_FRAMES, endless.contains(function.symbol())));
  }

  private static boolean canReturn(IrFunction function, Set<Value> endless) {
    Map<String, Block> unseen = new HashMap<>();
    function.blocks().forEach(block -> unseen.put(block.label(), block));
    Deque<String> pending = new ArrayDeque<>(List.of(function.blocks().get(0).label()));
    while (!pending.isEmpty()) {
      Block block = unseen.remove(pending.pop());
      if (block != null
          && block.instructions().stream()
              .noneMatch(
                  step ->
                      step.operation() instanceof Operation.Call
                          && endless.contains(step.operand(0)))) {
        if (block.instructions().stream()
            .anyMatch(step -> step.operation() instanceof Operation.Return)) {
          return true;
        }
        pending.addAll(block.successors());
      }
    }
    return false;
  }
}
