package puck.passes;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import puck.ir.Block;
import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.Operation;
import puck.ir.Value;

/**
 * Keeps LLVM from inlining a function where its frame would then take stack for longer than the
 * call did, so that what fits the stack unoptimised fits it optimised. A frame that can recur takes
 * in no callee that has memory of its own, or more values than there are registers.
 */
final class FrameLimits {
  private static final int MOST_BYTES = 1024;
  private static final int MOST_BYTES_ON_BOARDS = 64;
  private static final int MOST_LIVE_VALUES = 14;

  private final Context context;
  private final CallGraph graph;
  private final Map<CallGraph.Node, Long> bytes = new HashMap<>();
  private final Map<CallGraph.Node, Boolean> light = new HashMap<>();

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
  }

  static IrModule run(IrModule program, Context context) {
    return context.map(program, new FrameLimits(program, context)::rewrite);
  }

  private IrFunction rewrite(IrFunction function) {
    CallGraph.Node caller = graph.of(function);
    long most = context.isForBoard() ? MOST_BYTES_ON_BOARDS : MOST_BYTES;
    return function.rewrite(
        step -> {
          CallGraph.Node callee = graph.target(caller, step);
          return List.of(
              step.operation() instanceof Operation.Call call
                      && callee != null
                      && isInlinable(callee)
                      && (exposed.contains(caller) ? !isLight(callee) : bytes(callee) > most)
                  ? step.with(call.with(Operation.Call.Inlining.NEVER), step.operands())
                  : step);
        });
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
              ? bytes(node) == 0 && mostLiveValues(node.uses()) <= MOST_LIVE_VALUES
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
              ? node.function().slotBytes(context.layout)
                  + node.function().instructions().mapToLong(FrameLimits::copiedBytes).sum()
              : members(node).mapToLong(this::bytes).max().orElse(0);
      bytes.put(node, known);
    }
    return known;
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
