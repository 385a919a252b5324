package puck.passes;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.ir.Block;
import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.Layout;
import puck.ir.Operation;
import puck.ir.Value;
import puck.passes.analysis.CallGraph;
import puck.passes.analysis.Context;
import puck.passes.analysis.Uses;

/**
 * Keeps LLVM from inlining a function where its frame would then take stack for longer than the
 * call did, so that what fits the stack unoptimised fits it optimised. A frame that can recur takes
 * in no callee that has memory of its own, or more values than there are registers.
 */
final class FrameLimits {
  private static final int MOST_BYTES = 1024;
  private static final int MOST_BYTES_ON_BOARDS = 64;
  private static final int MOST_LIVE_VALUES = 14;

  /**
   * LLVM inlines any function with one caller, and optimises it again at each link of a chain of
   * them.
   */
  private static final int LONGEST_CHAIN = 8;

  private final Context context;
  private final CallGraph graph;
  private final Map<CallGraph.Node, Long> bytes = new HashMap<>();
  private final Map<CallGraph.Node, Boolean> light = new HashMap<>();

  private final Set<CallGraph.Node> chainEnds = new HashSet<>();

  /** The functions whose code may come to lie in a frame that recurs. */
  private final Set<CallGraph.Node> exposed;

  private FrameLimits(IrModule program, Context context) {
    this.context = context;
    this.graph = new CallGraph(program, context);
    this.exposed =
        CallGraph.closure(
            graph.functions().stream().filter(CallGraph.Node::recurs).toList(),
            node ->
                node.callees.stream()
                    .map(CallGraph.Site::callee)
                    .filter(callee -> isInlinable(callee) && isLight(callee)));
    Map<CallGraph.Node, Integer> chains = new HashMap<>();
    for (CallGraph.Node node : graph.calleesFirst()) {
      int length =
          1
              + node.callees.stream()
                  .mapToInt(site -> chains.getOrDefault(site.callee(), 0))
                  .max()
                  .orElse(0);
      if (node.isFunction() && node.callers.size() == 1) {
        if (length > LONGEST_CHAIN) {
          chainEnds.add(node);
        } else {
          chains.put(node, length);
        }
      }
    }
  }

  static IrModule run(IrModule program, Context context) {
    return context.map(program, new FrameLimits(program, context)::rewrite);
  }

  private IrFunction rewrite(IrFunction function) {
    CallGraph.Node caller = graph.of(function);
    return function.rewrite(
        step ->
            List.of(
                step.operation() instanceof Operation.Call call
                        && staysApart(graph.target(caller, step), caller)
                    ? step.with(
                        new Operation.Call(call.onlyRead(), call.indirect(), true), step.operands())
                    : step));
  }

  private boolean staysApart(CallGraph.@Nullable Node callee, CallGraph.Node caller) {
    long most = context.isForBoard() ? MOST_BYTES_ON_BOARDS : MOST_BYTES;
    return callee != null
        && isInlinable(callee)
        && (chainEnds.contains(callee)
            || (exposed.contains(caller) ? !isLight(callee) : bytes(callee) > most));
  }

  /** LLVM may find out where a call through a variable leads. */
  private boolean isInlinable(CallGraph.Node node) {
    return node != graph.outside && node != graph.runtime && node != graph.collector;
  }

  private static Stream<CallGraph.Node> members(CallGraph.Node group) {
    return group.callees.stream().map(CallGraph.Site::callee).filter(CallGraph.Node::isFunction);
  }

  private boolean isLight(CallGraph.Node node) {
    Boolean known = light.get(node);
    if (known == null) {
      known =
          node.isFunction()
              ? isLight(node.uses(), context.layout)
              : members(node).allMatch(this::isLight);
      light.put(node, known);
    }
    return known;
  }

  private long bytes(CallGraph.Node node) {
    Long known = bytes.get(node);
    if (known == null) {
      known =
          node.isFunction()
              ? bytes(node.function(), context.layout)
              : members(node).mapToLong(this::bytes).max().orElse(0);
      bytes.put(node, known);
    }
    return known;
  }

  /** Whether a frame can take a function in without growing. */
  static boolean isLight(Uses function, Layout layout) {
    return bytes(function.function(), layout) == 0 && mostLiveValues(function) <= MOST_LIVE_VALUES;
  }

  private static long bytes(IrFunction function, Layout layout) {
    return function.slotBytes(layout)
        + function.instructions().mapToLong(FrameLimits::copiedBytes).sum();
  }

  private static long copiedBytes(Instruction step) {
    if (!(step.operation() instanceof Operation.Snapshot)) {
      return 0;
    }
    return step.operand(1) instanceof Value.Int size ? size.value() : Integer.MAX_VALUE;
  }

  /** An estimate, as if the blocks ran one after the other. */
  private static int mostLiveValues(Uses function) {
    Set<Value> live = new HashSet<>();
    int most = 0;
    List<Block> blocks = function.graph().order();
    for (int b = blocks.size() - 1; b >= 0; b--) {
      List<Instruction> steps = blocks.get(b).instructions();
      for (int i = steps.size() - 1; i >= 0; i--) {
        live.remove(steps.get(i).result());
        if (!(steps.get(i).operation() instanceof Operation.Phi)) {
          steps.get(i).operands().stream()
              .map(function::root)
              .filter(Value.Register.class::isInstance)
              .forEach(live::add);
        }
        most = Math.max(most, live.size());
      }
    }
    return most;
  }
}
