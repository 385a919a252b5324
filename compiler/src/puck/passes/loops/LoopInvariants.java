package puck.passes.loops;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import puck.ir.Access;
import puck.ir.Effect;
import puck.ir.Fault;
import puck.ir.Instruction;
import puck.ir.Operation;
import puck.ir.Value;
import puck.passes.analysis.Uses;

/** Finds the values that are the same in every round of a loop, and computes them in its guard. */
final class LoopInvariants {
  private static final Set<Fault> INDEX_FAULTS = Set.of(Fault.INDEX, Fault.INDEX_BELOW_LENGTH);

  private final Loop loop;
  private final Uses uses;
  private final LoopGuard guard;
  private final boolean trustsTypes;
  private final List<Instruction> writes;
  private final Map<Value, Value> hoisted = new HashMap<>();
  private final Set<Instruction> settledChecks = Collections.newSetFromMap(new IdentityHashMap<>());

  /**
   * A check is repeated in the guard before the loads that it protects, so none of them can fault
   * there. This is set by one that cannot be, since it holds a fixed index against a changing
   * bound.
   */
  private boolean lacksCheck;

  LoopInvariants(Loop loop, Uses uses, LoopGuard guard, boolean trustsTypes) {
    this.loop = loop;
    this.uses = uses;
    this.guard = guard;
    this.trustsTypes = trustsTypes;
    this.writes =
        loop.instructions().stream()
            .filter(step -> !Uses.pointers(step, Effect.Use.WRITTEN).isEmpty())
            .toList();
    loop.instructions().forEach(this::hoist);
  }

  /** The value as the guard has it; null if it changes. */
  @Nullable Value fixed(Value value) {
    Instruction definition = uses.definition(value);
    return definition == null || !loop.labels().contains(uses.block(definition))
        ? value
        : hoisted.get(value);
  }

  Map<Value, Value> hoisted() {
    return hoisted;
  }

  Set<Instruction> settledChecks() {
    return settledChecks;
  }

  /**
   * The one instruction of the loop that can change what a load reads, if that is a store to the
   * same fixed address.
   */
  Optional<Instruction> onlyStore(Instruction load) {
    if (((Operation.Load) load.operation()).access().isVolatile()) {
      return Optional.empty();
    }
    List<Instruction> overlapping = overlapping(load);
    Value address = fixed(load.operand(0));
    return overlapping.stream()
        .filter(
            store ->
                overlapping.size() == 1
                    && store.operation() instanceof Operation.Store
                    && store.operand(1).type().equals(load.type())
                    && address != null
                    && address.equals(fixed(store.operand(0))))
        .findFirst();
  }

  private void hoist(Instruction instruction) {
    Operation operation = instruction.operation();
    if (operation instanceof Operation.Check check) {
      Value condition = fixed(instruction.operand(0));
      if (condition != null) {
        guard.require(condition);
        settledChecks.add(instruction);
      } else if (INDEX_FAULTS.contains(check.fault()) && fixed(instruction.operand(1)) != null) {
        lacksCheck = true;
      }
      return;
    }
    if (instruction.result() == null
        || instruction.operands().stream().anyMatch(operand -> fixed(operand) == null)) {
      return;
    }
    if (operation instanceof Operation.Load && !overlapping(instruction).isEmpty()) {
      onlyStore(instruction)
          .filter(store -> uses.dominates(store, instruction))
          .map(store -> fixed(store.operand(1)))
          .ifPresent(value -> hoisted.put(instruction.result(), value));
    } else if (canRunEarly(instruction)) {
      hoisted.put(
          instruction.result(),
          guard.compute(
              instruction.type(),
              operation,
              instruction.operands().stream().map(this::fixed).toList()));
    }
  }

  /**
   * Memory that is not typed may be reached without checks, and a division may depend on a branch.
   */
  boolean canRunEarly(Instruction instruction) {
    Operation operation = instruction.operation();
    if (operation instanceof Operation.Load load) {
      return load.access().region() != null && (!lacksCheck || isVariable(instruction.operand(0)));
    }
    return switch (instruction.effect().kind()) {
      case PURE -> true;
      case PARTIAL ->
          instruction.operands().size() == 2
              && instruction.operand(1) instanceof Value.Int divisor
              && divisor.value() > 0;
      case ORDERED, REPORTS, COLLECTS, UNKNOWN -> false;
    };
  }

  private List<Instruction> overlapping(Instruction load) {
    return writes.stream().filter(write -> mayOverlap(load, write)).toList();
  }

  private boolean mayOverlap(Instruction load, Instruction write) {
    if (Uses.pointers(write, Effect.Use.WRITTEN).stream()
        .allMatch(target -> areApart(load, target, write))) {
      return false;
    }
    Access read = ((Operation.Load) load.operation()).access();
    if (read.equals(Access.HEADER)) {
      return write.operation() instanceof Operation.Store store
          && store.access().equals(Access.HEADER);
    }
    if (!(write.operation() instanceof Operation.Store store)) {
      return true;
    }
    boolean typed = trustsTypes && read.region() != null && store.access().region() != null;
    return !areDifferentFields(load.operand(0), write.operand(0), typed)
        && (!trustsTypes || read.mayOverlap(load.type(), store.access(), write.operand(1).type()));
  }

  /** Two of C's variables may be one under two names, and only they have no region. */
  private boolean areApart(Instruction load, Value target, Instruction write) {
    Value a = uses.root(load.operand(0));
    Value b = uses.root(target);
    boolean mayBeOne =
        a instanceof Value.Global
            && b instanceof Value.Global
            && isUntyped(load)
            && isUntyped(write);
    return !a.equals(b)
        && (uses.isPrivate(a)
            || uses.isPrivate(b)
            || (isVariable(a) && isVariable(b) && !mayBeOne));
  }

  private static boolean isUntyped(Instruction step) {
    Access access = Uses.access(step);
    return access == null || access.region() == null;
  }

  /** As two variables that share a frame are. Two records in variants can overlap at any offset. */
  private boolean areDifferentFields(Value a, Value b, boolean typed) {
    Instruction first = uses.definition(a);
    Instruction second = uses.definition(b);
    return first != null
        && second != null
        && first.operation() instanceof Operation.Field x
        && second.operation() instanceof Operation.Field y
        && x.struct().equals(y.struct())
        && x.index() != y.index()
        && (typed || first.operand(0).equals(second.operand(0)));
  }

  private boolean isVariable(Value root) {
    return root instanceof Value.Global || uses.operation(root) instanceof Operation.Slot;
  }
}
