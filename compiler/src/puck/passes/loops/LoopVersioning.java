package puck.passes.loops;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import puck.ir.Access;
import puck.ir.Block;
import puck.ir.Effect;
import puck.ir.FlowGraph;
import puck.ir.FunctionBuilder;
import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.IrType;
import puck.ir.Layout;
import puck.ir.Operation;
import puck.ir.Operator;
import puck.ir.Value;
import puck.passes.analysis.Context;
import puck.passes.analysis.Uses;
import puck.passes.edit.Copier;
import puck.passes.edit.Editor;
import puck.passes.edit.Promotion;

/**
 * Gives an inner loop a second version without the checks on its counters, which LLVM can
 * vectorise. A guard before the loop takes that version if none of those checks could fail.
 * Otherwise the original runs, and traps in the same round as ever.
 */
public final class LoopVersioning {
  private static final int MOST_BLOCKS = 40;
  private static final int MOST_INSTRUCTIONS = 600;

  /** In one function, where LLVM's time grows faster than their number. */
  private static final int MOST_LOOPS = 100;

  private final Uses uses;
  private final boolean trustsTypes;
  private final FunctionBuilder code;

  /** For the block before each versioned loop, the new labels of the blocks that it goes to. */
  private final Map<String, Map<String, String>> detours = new HashMap<>();

  /** For the header of each versioned loop, the new label of the block that it is entered from. */
  private final Map<String, Map<String, String>> entrances = new HashMap<>();

  private LoopVersioning(IrFunction function, Layout layout, boolean trustsTypes) {
    this.uses = new Uses(function);
    this.trustsTypes = trustsTypes;
    this.code = FunctionBuilder.adding(function, layout);
  }

  public static IrModule run(IrModule program, Context context) {
    return context.mayGrow
        ? context.map(program, function -> rewrite(function, !program.punsTypes(), context))
        : program;
  }

  private static IrFunction rewrite(IrFunction function, boolean trustsTypes, Context context) {
    if (function.blocks().size() == 1) {
      return function;
    }
    List<Loop> loops = candidates(context.uses(function).graph());
    if (loops.isEmpty()) {
      return function;
    }
    LoopVersioning pass =
        new LoopVersioning(
            Demotion.around(loops, context.uses(function)), context.layout, trustsTypes);
    for (Loop loop : loops) {
      context.poll();
      FlowGraph graph = pass.uses.graph();
      pass.version(
          new Loop(
              loop.blocks().stream().map(block -> graph.block(block.label())).toList(),
              loop.labels()));
    }
    return pass.entrances.isEmpty() ? function : Promotion.promote(pass.finish(), context);
  }

  private IrFunction finish() {
    IrFunction function = uses.function();
    List<Block> blocks =
        Stream.concat(
                function.blocks().stream().map(block -> Editor.redirect(block, detours, entrances)),
                code.blocks().stream())
            .toList();
    return Editor.withSlots(function.withBlocks(FlowGraph.reachable(blocks)), code.slots());
  }

  private static List<Loop> candidates(FlowGraph graph) {
    return Loop.innermost(graph, MOST_BLOCKS).stream()
        .filter(loop -> canCopy(loop, graph))
        .limit(MOST_LOOPS)
        .toList();
  }

  /**
   * It has one way in, leads straight into no other loop, and has checks but does nothing unseen.
   */
  private static boolean canCopy(Loop loop, FlowGraph graph) {
    List<Instruction> instructions = loop.instructions();
    return instructions.size() <= MOST_INSTRUCTIONS
        && graph.predecessors(loop.header()).size() == 2
        && instructions.stream().anyMatch(LoopVersioning::isOptionalCheck)
        && instructions.stream().noneMatch(LoopVersioning::isOpaque)
        && loop.blocks().stream()
            .flatMap(block -> block.successors().stream())
            .filter(next -> !loop.labels().contains(next))
            .noneMatch(graph::isHeader);
  }

  /** A loop without any may have lost them to --no-checks, and its loads their protection. */
  private static boolean isOptionalCheck(Instruction instruction) {
    return instruction.operation() instanceof Operation.Check check && check.fault().optional();
  }

  /** A type test counts, because the loads after it have no check of their own. */
  private static boolean isOpaque(Instruction instruction) {
    Operation operation = instruction.operation();
    return !instruction.effect().kind().isAtMost(Effect.Kind.ORDERED)
        || operation instanceof Operation.Extends
        || operation instanceof Operation.Method
        || instruction.operands().stream().anyMatch(Value.Descriptor.class::isInstance);
  }

  private void version(Loop loop) {
    String start = code.newLabel(loop.header() + ".guard");
    String slow = code.newLabel(loop.header() + ".slow");
    code.at(loop.instructions().get(0)).begin(start);
    LoopGuard guard = new LoopGuard(code, slow);
    LoopInvariants invariants = new LoopInvariants(loop, uses, guard, trustsTypes);
    LoopBounds bounds =
        new LoopBounds(
            loop, uses, guard, invariants, new LoopCounters(loop, uses, guard, invariants));
    List<Instruction> proved = bounds.prove();
    if (proved.isEmpty()) {
      // Nothing jumps to this guard, so it is dropped.
      code.unreachable();
      return;
    }
    Set<Instruction> dropped = invariants.settledChecks();
    dropped.addAll(proved);
    String before = loop.entrance(uses.graph());
    copy(loop, invariants.hoisted(), dropped, bounds);
    code.begin(slow);
    code.jump(loop.header());
    detours.computeIfAbsent(before, key -> new HashMap<>()).put(loop.header(), start);
    entrances.put(loop.header(), Map.of(before, slow));
  }

  /**
   * Indices are computed anew from a 64-bit count of rounds, since LLVM cannot know that they do
   * not wrap.
   */
  private void copy(
      Loop loop, Map<Value, Value> hoisted, Set<Instruction> dropped, LoopBounds bounds) {
    IdentityHashMap<Instruction, LoopCounters.Progression> wide = new IdentityHashMap<>();
    loop.instructions().stream()
        .filter(
            step -> step.operation() instanceof Operation.Convert && step.type().equals(IrType.I64))
        .forEach(step -> bounds.wideIndex(step).ifPresent(index -> wide.put(step, index)));
    Value rounds = code.slot("round", IrType.I64);
    code.store(rounds, Value.i64(0), Access.FRAME);
    Map<String, String> entrance = Map.of(loop.entrance(uses.graph()), code.currentLabel());
    Copier copier = new Copier(loop.blocks(), ".fast", hoisted, code);
    Value round = null;
    for (Block block : loop.blocks()) {
      code.begin(copier.label(block.label()));
      for (Instruction step : block.instructions()) {
        code.at(step);
        if (step.operation() instanceof Operation.Phi) {
          code.append(Editor.relabel(copier.copy(step, step.inlined()), entrance));
          continue;
        }
        if (round == null) {
          round = code.load("round", IrType.I64, rounds, Access.FRAME);
          code.store(rounds, code.binary(Operator.ADD, round, Value.i64(1)), Access.FRAME);
        }
        LoopCounters.Progression index = wide.get(step);
        if (dropped.contains(step) || hoisted.containsKey(step.result())) {
          continue;
        }
        Instruction copy = copier.copy(step, step.inlined());
        code.append(
            index == null
                ? copy
                : copy.with(
                    new Operation.Binary(Operator.ADD),
                    List.of(index.first(), code.binary(Operator.MULTIPLY, round, index.stride()))));
      }
    }
  }
}
