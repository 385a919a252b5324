package puck.passes;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import puck.ir.Block;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.Operation;
import puck.ir.Value;
import puck.passes.analysis.CallGraph;
import puck.passes.analysis.Context;

/**
 * Marks the functions that cannot return, such as those that always call themselves. LLVM would
 * turn that recursion into a loop, and a stack overflow into a hang.
 */
final class EndlessRecursion {
  private EndlessRecursion() {}

  static IrModule run(IrModule program, Context context) {
    CallGraph graph = new CallGraph(program, context);
    Set<Value> endless = new HashSet<>();
    program.functions().forEach(function -> endless.add(function.symbol()));
    Set<CallGraph.Node> pending = new LinkedHashSet<>(graph.calleesFirst());
    while (!pending.isEmpty()) {
      context.poll();
      CallGraph.Node node = pending.iterator().next();
      pending.remove(node);
      if (node.isFunction()
          && endless.contains(node.function().symbol())
          && canReturn(node.function(), endless)) {
        endless.remove(node.function().symbol());
        node.callers.forEach(site -> pending.add(site.caller()));
      }
    }
    return program.mapFunctions(
        function ->
            endless.contains(function.symbol())
                ? function.with(IrFunction.Trait.KEEPS_FRAMES, true)
                : function);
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
