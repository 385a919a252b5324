package puck.passes;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import puck.ir.Block;
import puck.ir.FlowGraph;
import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.Operation;
import puck.ir.Value;
import puck.passes.analysis.CallGraph;
import puck.passes.analysis.Clobbers;
import puck.passes.analysis.Context;
import puck.passes.analysis.Uses;
import puck.passes.edit.Inliner;
import puck.passes.edit.Promotion;
import puck.passes.edit.Simplifier;
import puck.passes.loops.Loop;

/**
 * Inlines the small functions that are called often, and simplifies every function, callees first.
 * LLVM would count their checks and their rare paths against them, and the passes that follow see
 * more in a loop without calls. There is no budget for the whole program, which an edit anywhere
 * could shift.
 */
final class Inlining {
  /** In instructions on the usual path. A call of so little costs as much as its body. */
  private static final int TINY = 8;

  /**
   * The same for a call in a function that a loop or a recursion runs, and for one in such a place.
   */
  private static final int SMALL = 30;

  private static final int SMALL_IN_LOOP = 60;

  /** In instructions of any kind. */
  private static final int LARGEST_CALLEE = 160;

  private static final int MOST_GROWTH = 1000;

  /**
   * In a larger caller, or over more copies, most calls are rare. Only those in inner loops count.
   */
  private static final int LARGEST_CALLER = 400;

  private static final int MOST_COPIED = 800;
  private static final int MOST_LOOP_BLOCKS = 20;

  private final Context context;
  private final CallGraph graph;
  private final Clobbers clobbers;

  /** The functions that a loop or a recursion runs. */
  private final Set<CallGraph.Node> repeated;

  private final Map<CallGraph.Node, IrFunction> finished = new HashMap<>();

  /** Of those that may be inlined. */
  private final Map<CallGraph.Node, Integer> costs = new HashMap<>();

  private Inlining(IrModule program, Context context) {
    this.context = context;
    this.graph = new CallGraph(program, context);
    this.clobbers = new Clobbers(program, graph, context);
    this.repeated =
        graph.reachedFrom(
            graph.functions().stream()
                .flatMap(function -> function.callees.stream())
                .filter(site -> isRepeated(Objects.requireNonNull(site.step()), site.caller()))
                .map(CallGraph.Site::callee)
                .filter(callee -> callee != graph.outside)
                .toList());
  }

  static IrModule run(IrModule program, Context context) {
    Inlining pass = new Inlining(program, context);
    pass.graph.calleesFirst().stream().filter(CallGraph.Node::isFunction).forEach(pass::finish);
    return Internalizer.withoutUnused(
        program.mapFunctions(function -> pass.finished.get(pass.graph.of(function))));
  }

  private static boolean isRepeated(Instruction call, CallGraph.Node caller) {
    return caller.recurs() || caller.uses().graph().repeats(caller.uses().block(call));
  }

  private void finish(CallGraph.Node node) {
    context.poll();
    IrFunction function = node.function();
    IdentityHashMap<Instruction, IrFunction> chosen = choose(node);
    Uses joined =
        chosen.isEmpty()
            ? node.uses()
            : new Uses(
                Promotion.promote(Inliner.inline(function, chosen, context.layout), context));
    IrFunction simple = Simplifier.simplify(joined, clobbers);
    finished.put(node, simple);
    if (context.mayGrow
        && simple.size() <= LARGEST_CALLEE
        && !node.callees.stream().anyMatch(site -> site.callee() == node)
        && Inliner.canInline(simple)
        && FrameLimits.isLight(new Uses(simple), context.layout)) {
      costs.put(node, usualCost(simple));
    }
  }

  private IdentityHashMap<Instruction, IrFunction> choose(CallGraph.Node caller) {
    IdentityHashMap<Instruction, IrFunction> chosen = new IdentityHashMap<>();
    if (caller.function().debug() != null || costs.isEmpty()) {
      return chosen;
    }
    Set<String> rare = rareBlocks(caller.uses().graph());
    Set<String> inner =
        Loop.innermost(caller.uses().graph(), MOST_LOOP_BLOCKS).stream()
            .flatMap(loop -> loop.labels().stream())
            .collect(Collectors.toSet());
    boolean isCompact = caller.function().size() <= LARGEST_CALLER;
    int growth = 0;
    for (CallGraph.Site site : caller.callees) {
      Instruction call = Objects.requireNonNull(site.step());
      Integer cost = costs.get(site.callee());
      if (cost == null || rare.contains(caller.uses().block(call))) {
        continue;
      }
      IrFunction callee = Objects.requireNonNull(finished.get(site.callee()));
      int copied = site.callee().callers.size() * callee.size();
      int most = 0;
      if (inner.contains(caller.uses().block(call))) {
        most = copied <= 4 * MOST_COPIED ? SMALL_IN_LOOP : 0;
      } else if (isCompact && copied <= MOST_COPIED) {
        most = isRepeated(call, caller) ? SMALL_IN_LOOP : repeated.contains(caller) ? SMALL : 0;
      }
      if ((cost < most && growth + callee.size() <= MOST_GROWTH) || callee.size() <= TINY) {
        chosen.put(call, callee);
        growth += callee.size();
      }
    }
    return chosen;
  }

  /** Leaves out what becomes part of an address or of a branch, and the details of traps. */
  private static int usualCost(IrFunction function) {
    Set<String> rare = rareBlocks(new FlowGraph(function));
    return (int)
        function.blocks().stream()
            .filter(block -> !rare.contains(block.label()))
            .flatMap(block -> block.instructions().stream())
            .filter(step -> !Uses.isPart(step))
            .map(Instruction::operation)
            .filter(
                operation ->
                    !(operation instanceof Operation.Compare
                        || operation instanceof Operation.Convert
                        || operation instanceof Operation.Phi
                        || operation instanceof Operation.Jump
                        || operation instanceof Operation.Assume))
            .count();
  }

  /**
   * The blocks that end in a trap, and those that run only after making an array whose length was
   * not known before, unless every call does so: that is how a container grows.
   */
  private static Set<String> rareBlocks(FlowGraph graph) {
    List<String> exits =
        graph.order().stream()
            .filter(block -> block.terminator().operation() instanceof Operation.Return)
            .map(Block::label)
            .toList();
    Set<String> rare = new HashSet<>();
    for (Block block : graph.order().subList(1, graph.order().size())) {
      String label = block.label();
      if (rare.contains(graph.immediateDominator(label))
          || block.terminator().operation() instanceof Operation.Trap
          || (block.instructions().stream().anyMatch(Inlining::makesArray)
              && !graph.repeats(label)
              && exits.stream().noneMatch(exit -> graph.dominates(label, exit)))) {
        rare.add(label);
      }
    }
    return rare;
  }

  private static boolean makesArray(Instruction step) {
    return step.operation() instanceof Operation.Allocate
        && step.operand(0) instanceof Value.Register;
  }
}
