package puck.passes.loops;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import puck.ir.Block;
import puck.ir.Instruction;
import puck.ir.IrType;
import puck.ir.Operation;
import puck.ir.Operator;
import puck.ir.Relation;
import puck.ir.Value;
import puck.passes.analysis.IntervalRules;
import puck.passes.analysis.Uses;
import puck.passes.loops.LoopCounters.Progression;

/**
 * Counts a loop's rounds in its guard, and there tests checks on counters at the first and the last
 * round.
 */
final class LoopBounds {
  /** A shorter loop would spend more on the rest of its guard than on its checks. */
  private static final int LEAST_PASSES = 3;

  private final Loop loop;
  private final Uses uses;
  private final LoopGuard guard;
  private final LoopInvariants invariants;
  private final LoopCounters counters;

  /**
   * How often the loop's test lets it go on; the round with this number is cut short by the test.
   */
  private Value passes = Value.i64(0);

  /** The block that follows a passed test, unless that is the start of the next round. */
  private @Nullable String afterTest;

  /** For each index that is proved to be in range, the blocks of its checks. */
  private final Map<Value, List<Instruction>> indices = new HashMap<>();

  LoopBounds(
      Loop loop, Uses uses, LoopGuard guard, LoopInvariants invariants, LoopCounters counters) {
    this.loop = loop;
    this.uses = uses;
    this.guard = guard;
    this.invariants = invariants;
    this.counters = counters;
  }

  /** The checks that cannot fail once the guard has passed. */
  List<Instruction> prove() {
    if (loop.blocks().stream().noneMatch(this::countRounds)) {
      return List.of();
    }
    counters.extensions().forEach(extension -> exactEnds(extension.operand(0), extension));
    return loop.instructions().stream()
        .filter(
            step ->
                step.operation() instanceof Operation.Check
                    && invariants.fixed(step.operand(0)) == null
                    && prove(step.operand(0), step))
        .toList();
  }

  /** The progression, in 64 bits, of an index that is extended after its check. */
  Optional<Progression> wideIndex(Instruction extension) {
    boolean checked =
        indices.getOrDefault(extension.operand(0), List.of()).stream()
            .anyMatch(check -> uses.dominates(check, extension));
    return counters
        .of(extension.operand(0))
        .filter(unused -> checked)
        .map(index -> new Progression(guard.small(index.first()), guard.small(index.stride())));
  }

  /**
   * Uses the block's branch, if each round passes it and it compares a counter with a fixed limit.
   */
  private boolean countRounds(Block block) {
    Instruction last = block.instructions().get(block.instructions().size() - 1);
    if (!(last.operation() instanceof Operation.Branch branch)
        || !uses.graph().dominates(block.label(), loop.latch())) {
      return false;
    }
    boolean staysIfTrue = loop.labels().contains(branch.ifTrue());
    Instruction test = uses.definition(last.operand(0));
    if (staysIfTrue == loop.labels().contains(branch.ifFalse())
        || test == null
        || !(test.operation() instanceof Operation.Compare compare)) {
      return false;
    }
    boolean swapped = invariants.fixed(test.operand(0)) != null;
    Value counter = test.operand(swapped ? 1 : 0);
    Value limit = invariants.fixed(test.operand(swapped ? 0 : 1));
    Relation holds = staysIfTrue ? compare.relation() : compare.relation().negated();
    Optional<Progression> progression = counters.of(counter);
    if (limit == null
        || invariants.fixed(counter) != null
        || progression.isEmpty()
        || !countRounds(swapped ? holds.swapped() : holds, progression.get(), limit)) {
      return false;
    }
    String stay = staysIfTrue ? branch.ifTrue() : branch.ifFalse();
    afterTest = uses.graph().predecessors(stay).size() == 1 ? stay : null;
    return true;
  }

  private boolean countRounds(Relation relation, Progression counter, Value limit) {
    long direction =
        switch (relation) {
          case LESS, LESS_OR_EQUAL -> 1;
          case GREATER, GREATER_OR_EQUAL -> -1;
          case UNEQUAL ->
              counter.stride() instanceof Value.Int step
                      && (step.value() == 1 || step.value() == -1)
                  ? step.value()
                  : 0;
          default -> 0;
        };
    if (direction == 0) {
      return false;
    }
    Value first = guard.small(counter.first());
    Value stride = guard.small(counter.stride());
    Value step = guard.binary(Operator.MULTIPLY, stride, Value.i64(direction));
    Value distance =
        guard.binary(
            Operator.MULTIPLY,
            guard.binary(Operator.SUBTRACT, guard.small(limit), first),
            Value.i64(direction));
    if (relation == Relation.LESS_OR_EQUAL || relation == Relation.GREATER_OR_EQUAL) {
      distance = guard.binary(Operator.ADD, distance, Value.i64(1));
    }
    guard.require(
        Relation.GREATER_OR_EQUAL,
        distance,
        guard.binary(Operator.MULTIPLY, step, Value.i64(LEAST_PASSES)));
    guard.require(Relation.GREATER, step, Value.i64(0));
    guard.require(Relation.BELOW_OR_EQUAL, distance, Value.i64(Integer.MAX_VALUE));
    passes =
        guard.binary(
            Operator.QUOTIENT,
            guard.binary(
                Operator.ADD, distance, guard.binary(Operator.SUBTRACT, step, Value.i64(1))),
            step);
    // A counter that wrapped would pass its test again.
    guard.requireFits(
        guard.binary(Operator.ADD, first, guard.binary(Operator.MULTIPLY, passes, stride)),
        counter.first().type());
    return true;
  }

  /** A linear condition that holds in the first and in the last round holds in all between. */
  private boolean prove(Value condition, Instruction check) {
    Instruction definition = uses.definition(condition);
    if (definition == null) {
      return false;
    }
    if (definition.operation() instanceof Operation.Compare compare) {
      return proveComparison(
          compare.relation(), definition.operand(0), definition.operand(1), check);
    }
    if (!(definition.operation() instanceof Operation.Binary binary)) {
      return false;
    }
    if (binary.operator() == Operator.AND) {
      return prove(definition.operand(0), check) && prove(definition.operand(1), check);
    }
    Instruction negated =
        binary.operator() == Operator.XOR && definition.operand(1).equals(Value.TRUE)
            ? uses.definition(definition.operand(0))
            : null;
    return negated != null
        && negated.operation() instanceof Operation.Apply apply
        && IntervalRules.OVERFLOWS.containsKey(apply.intrinsic())
        && proveExact(IntervalRules.OVERFLOWS.get(apply.intrinsic()), negated, check);
  }

  private boolean proveComparison(Relation relation, Value left, Value right, Instruction check) {
    boolean isRange =
        (relation == Relation.BELOW || relation == Relation.BELOW_OR_EQUAL)
            && invariants.fixed(right) != null;
    if (counters.of(left).isEmpty()
        || counters.of(right).isEmpty()
        || !(isRange || relation != relation.unsigned())) {
      return false;
    }
    List<Value> lefts = isRange ? ends(left, check) : exactEnds(left, check);
    List<Value> rights = exactEnds(right, check);
    if (isRange) {
      guard.require(Relation.GREATER_OR_EQUAL, rights.get(0), Value.i64(0));
      indices.computeIfAbsent(left, key -> new ArrayList<>()).add(check);
    }
    for (int end = 0; end < 2; end++) {
      guard.require(relation, lefts.get(end), rights.get(isRange ? 0 : end));
    }
    return true;
  }

  private boolean proveExact(Operator operator, Instruction arithmetic, Instruction check) {
    Value left = arithmetic.operand(0);
    Value right = arithmetic.operand(1);
    boolean linear =
        operator != Operator.MULTIPLY
            || invariants.fixed(left) != null
            || invariants.fixed(right) != null;
    if (!linear
        || left.type().equals(IrType.I64)
        || counters.of(left).isEmpty()
        || counters.of(right).isEmpty()) {
      return false;
    }
    List<Value> lefts = exactEnds(left, check);
    List<Value> rights = exactEnds(right, check);
    for (int end = 0; end < 2; end++) {
      guard.requireFits(guard.binary(operator, lefts.get(end), rights.get(end)), left.type());
    }
    return true;
  }

  /**
   * What a progression would be, if it never wrapped, the first and the last time that an
   * instruction runs.
   */
  private List<Value> ends(Value value, Instruction at) {
    Progression progression = counters.of(value).orElseThrow();
    Value first = guard.small(progression.first());
    if (invariants.fixed(value) != null) {
      return List.of(first, first);
    }
    Value lastRound =
        afterTest != null && uses.graph().dominates(afterTest, uses.block(at))
            ? guard.binary(Operator.SUBTRACT, passes, Value.i64(1))
            : passes;
    return List.of(
        first,
        guard.binary(
            Operator.ADD,
            first,
            guard.binary(Operator.MULTIPLY, lastRound, guard.small(progression.stride()))));
  }

  private List<Value> exactEnds(Value value, Instruction at) {
    List<Value> ends = ends(value, at);
    if (invariants.fixed(value) == null) {
      guard.requireFits(ends.get(1), value.type());
    }
    return ends;
  }
}
