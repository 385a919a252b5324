package puck.passes;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import puck.ir.Access;
import puck.ir.Block;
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
import puck.passes.LoopCounters.Progression;

/**
 * Gives an inner loop a second version without the checks on its counters, which LLVM can
 * vectorise. A guard before the loop takes that version if none of those checks could fail.
 * Otherwise the original runs, and traps in the same round as ever.
 */
final class LoopVersioning {
  private static final int MOST_BLOCKS = 40;
  private static final int MOST_INSTRUCTIONS = 800;

  private final IrFunction function;
  private final Uses uses;
  private final boolean trustsTypes;
  private final FunctionBuilder code;
  private final Map<String, Block> byLabel = new HashMap<>();

  /** For each block that is in a versioned loop or in its guard, the loop's header. */
  private final Map<String, String> owners = new HashMap<>();

  private final Map<String, String> guards = new HashMap<>();

  private LoopVersioning(IrFunction function, Layout layout, boolean trustsTypes) {
    this.function = function;
    this.uses = new Uses(function);
    this.trustsTypes = trustsTypes;
    this.code = FunctionBuilder.adding(function, layout);
    function.blocks().forEach(block -> byLabel.put(block.label(), block));
  }

  static IrModule run(IrModule program, Layout layout) {
    return program.mapFunctions(
        function ->
            function.blocks().size() == 1
                ? function
                : new LoopVersioning(function, layout, !program.punsTypes()).rewrite());
  }

  private IrFunction rewrite() {
    Loop.innermost(uses.graph(), MOST_BLOCKS).stream().filter(this::canCopy).forEach(this::version);
    if (guards.isEmpty()) {
      return function;
    }
    List<Block> blocks =
        Stream.concat(function.blocks().stream(), code.blocks().stream())
            .map(this::enterThroughGuards)
            .toList();
    return Editor.withSlots(function.withBlocks(FlowGraph.reachable(blocks)), code.slots());
  }

  private Block enterThroughGuards(Block block) {
    Map<String, String> detours = new HashMap<>();
    block.successors().stream()
        .filter(next -> guards.containsKey(next) && !next.equals(owners.get(block.label())))
        .forEach(next -> detours.put(next, guards.get(next)));
    return detours.isEmpty()
        ? block
        : new Block(
            block.label(),
            block.instructions().stream()
                .map(
                    step ->
                        step.operation() instanceof Operation.Terminator
                            ? Editor.relabel(step, detours)
                            : step)
                .toList());
  }

  /**
   * Values enter and leave the loop through memory alone, and it has checks but does nothing
   * unseen.
   */
  private boolean canCopy(Loop loop) {
    List<Instruction> instructions = loop.instructions();
    Stream<String> joins =
        loop.blocks().stream()
            .flatMap(block -> block.successors().stream())
            .filter(next -> next.equals(loop.header()) || !loop.labels().contains(next));
    return instructions.size() <= MOST_INSTRUCTIONS
        && instructions.stream().anyMatch(LoopVersioning::isOptionalCheck)
        && instructions.stream().noneMatch(LoopVersioning::isOpaque)
        && joins.noneMatch(
            label ->
                Objects.requireNonNull(byLabel.get(label)).instructions().get(0).operation()
                    instanceof Operation.Phi)
        && instructions.stream()
            .map(Instruction::result)
            .filter(Objects::nonNull)
            .flatMap(result -> uses.users(result).stream())
            .allMatch(user -> loop.labels().contains(uses.block(user)));
  }

  /** A loop without any may have lost them to --no-checks, and its loads their protection. */
  private static boolean isOptionalCheck(Instruction instruction) {
    return instruction.operation() instanceof Operation.Check check && check.fault().optional();
  }

  /** A type test counts, because the loads after it have no check of their own. */
  private static boolean isOpaque(Instruction instruction) {
    Operation operation = instruction.operation();
    return operation instanceof Operation.Call
        || operation instanceof Operation.Allocate
        || operation instanceof Operation.Snapshot
        || operation instanceof Operation.Extends
        || operation instanceof Operation.Method
        || instruction.operands().stream().anyMatch(Value.Descriptor.class::isInstance);
  }

  private void version(Loop loop) {
    int firstNew = code.blocks().size();
    String start = code.newLabel(loop.header() + ".guard");
    code.at(loop.instructions().get(0).span()).begin(start);
    LoopGuard guard = new LoopGuard(code, loop.header());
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
    copy(loop, invariants.hoisted(), dropped, bounds);
    guards.put(loop.header(), start);
    Stream.concat(loop.blocks().stream(), code.blocks().stream().skip(firstNew))
        .forEach(block -> owners.put(block.label(), loop.header()));
  }

  /**
   * Indices are computed anew from a 64-bit count of rounds, since LLVM cannot know that they do
   * not wrap.
   */
  private void copy(
      Loop loop, Map<Value, Value> hoisted, Set<Instruction> dropped, LoopBounds bounds) {
    IdentityHashMap<Instruction, Progression> wide = new IdentityHashMap<>();
    loop.instructions().stream()
        .filter(
            step -> step.operation() instanceof Operation.Convert && step.type().equals(IrType.I64))
        .forEach(step -> bounds.wideIndex(step).ifPresent(index -> wide.put(step, index)));
    Value rounds = code.slot("rounds", IrType.I64);
    code.store(rounds, Value.i64(0), Access.TYPED);
    Map<String, String> labels = new HashMap<>();
    loop.blocks()
        .forEach(block -> labels.put(block.label(), code.newLabel(block.label() + ".fast")));
    Map<Value, Value> values = new HashMap<>(hoisted);
    Value round = Value.i64(0);
    for (Block block : loop.blocks()) {
      code.begin(Objects.requireNonNull(labels.get(block.label())));
      if (block.label().equals(loop.header())) {
        round = code.load("round", IrType.I64, rounds, Access.TYPED);
        code.store(rounds, code.binary(Operator.ADD, round, Value.i64(1)), Access.TYPED);
      }
      for (Instruction instruction : block.instructions()) {
        Progression index = wide.get(instruction);
        code.at(instruction.span());
        if (index != null) {
          values.put(
              instruction.result(),
              code.binary(
                  Operator.ADD,
                  index.first(),
                  code.binary(Operator.MULTIPLY, round, index.stride())));
        } else if (!dropped.contains(instruction) && !values.containsKey(instruction.result())) {
          Editor.copy(Editor.relabel(instruction, labels), ".fast", values, code);
        }
      }
    }
  }
}
