package puck.passes.loops;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import puck.ir.Conversion;
import puck.ir.Instruction;
import puck.ir.IrType;
import puck.ir.Operation;
import puck.ir.Operator;
import puck.ir.Value;
import puck.passes.analysis.Uses;
import puck.passes.edit.Editor;

/** Finds the integers of a loop that change by the same amount in every round. */
final class LoopCounters {
  /** In round n, counting from 0, the value is {@code first + n * stride}, wrapped to its type. */
  record Progression(Value first, Value stride) {}

  private final Loop loop;
  private final Uses uses;
  private final LoopGuard guard;
  private final LoopInvariants invariants;
  private final Map<Value, Progression> progressions = new HashMap<>();
  private final List<Instruction> extensions = new ArrayList<>();

  LoopCounters(Loop loop, Uses uses, LoopGuard guard, LoopInvariants invariants) {
    this.loop = loop;
    this.uses = uses;
    this.guard = guard;
    this.invariants = invariants;
    for (Instruction instruction : loop.instructions()) {
      Value result = instruction.result();
      if (result != null
          && result.type() instanceof IrType.Int type
          && type.bits() > 1
          && type.bits() <= Long.SIZE
          && invariants.fixed(result) == null) {
        derive(instruction).ifPresent(progression -> progressions.put(result, progression));
      }
    }
  }

  /** A fixed integer has the stride 0. */
  Optional<Progression> of(Value value) {
    Value fixed =
        value.type() instanceof IrType.Int type && type.bits() > 1 && type.bits() <= Long.SIZE
            ? invariants.fixed(value)
            : null;
    return fixed == null
        ? Optional.ofNullable(progressions.get(value))
        : Optional.of(new Progression(fixed, Value.integer(value.type(), 0)));
  }

  /**
   * The sign extensions that are taken for progressions, which holds only if their operands do not
   * wrap.
   */
  List<Instruction> extensions() {
    return extensions;
  }

  private Optional<Progression> derive(Instruction instruction) {
    Operation operation = instruction.operation();
    if (operation instanceof Operation.Phi) {
      return uses.block(instruction).equals(loop.header())
          ? counter(instruction)
          : Optional.empty();
    }
    if (operation instanceof Operation.Load) {
      return invariants
          .onlyStore(instruction)
          .flatMap(
              store ->
                  uses.dominates(store, instruction)
                      ? of(store.operand(1))
                      : counter(instruction, store));
    }
    if (operation instanceof Operation.Convert convert
        && convert.conversion() == Conversion.SIGN_EXTEND) {
      Optional<Progression> narrow = of(instruction.operand(0));
      narrow.ifPresent(unused -> extensions.add(instruction));
      return narrow.map(
          x ->
              new Progression(
                  guard.extend(x.first(), instruction.type()),
                  guard.extend(x.stride(), instruction.type())));
    }
    return operation instanceof Operation.Binary binary
        ? of(instruction.operand(0))
            .flatMap(
                x ->
                    of(instruction.operand(1))
                        .flatMap(y -> combine(binary.operator(), instruction, x, y)))
        : Optional.empty();
  }

  private Optional<Progression> combine(
      Operator operator, Instruction instruction, Progression x, Progression y) {
    if (operator == Operator.ADD || operator == Operator.SUBTRACT) {
      return Optional.of(
          new Progression(
              guard.binary(operator, x.first(), y.first()),
              guard.binary(operator, x.stride(), y.stride())));
    }
    boolean leftIsFixed = invariants.fixed(instruction.operand(0)) != null;
    if (operator != Operator.MULTIPLY
        || !(leftIsFixed || invariants.fixed(instruction.operand(1)) != null)) {
      return Optional.empty();
    }
    return Optional.of(
        new Progression(
            guard.binary(operator, x.first(), y.first()),
            leftIsFixed
                ? guard.binary(operator, x.first(), y.stride())
                : guard.binary(operator, x.stride(), y.first())));
  }

  /** A register that each round replaces by its value plus or minus a fixed step. */
  private Optional<Progression> counter(Instruction phi) {
    Instruction update = uses.definition(Editor.incoming(phi, loop.latch()));
    if (update == null || !(update.operation() instanceof Operation.Binary binary)) {
      return Optional.empty();
    }
    int old = update.operands().indexOf(phi.result());
    boolean counts =
        binary.operator() == Operator.ADD
            ? old >= 0
            : binary.operator() == Operator.SUBTRACT && old == 0;
    Value step = counts ? invariants.fixed(update.operand(1 - old)) : null;
    return step == null
        ? Optional.empty()
        : Optional.of(
            new Progression(
                Editor.incoming(phi, loop.entrance(uses.graph())),
                guard.binary(binary.operator(), Value.integer(step.type(), 0), step)));
  }

  /**
   * The same in memory: a variable that each round reads, and later replaces by that value plus or
   * minus a fixed step.
   */
  private Optional<Progression> counter(Instruction load, Instruction store) {
    Instruction update = uses.definition(store.operand(1));
    if (update == null
        || !(update.operation() instanceof Operation.Binary binary)
        || !invariants.canRunEarly(load)
        || !uses.graph().dominates(uses.block(store), loop.latch())) {
      return Optional.empty();
    }
    Instruction old = uses.definition(update.operand(0));
    Value step = invariants.fixed(update.operand(1));
    boolean counts =
        (binary.operator() == Operator.ADD || binary.operator() == Operator.SUBTRACT)
            && old != null
            && old.operation() instanceof Operation.Load
            && loop.labels().contains(uses.block(old))
            && invariants.onlyStore(old).filter(store::equals).isPresent();
    if (!counts || step == null) {
      return Optional.empty();
    }
    Value first =
        guard.compute(
            load.type(),
            load.operation(),
            List.of(Objects.requireNonNull(invariants.fixed(load.operand(0)))));
    return Optional.of(
        new Progression(
            first, guard.binary(binary.operator(), Value.integer(step.type(), 0), step)));
  }
}
