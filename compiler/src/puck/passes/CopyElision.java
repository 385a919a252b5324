package puck.passes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.IrType;
import puck.ir.Operation;
import puck.ir.Value;

/**
 * Uses the caller's array or record for a value parameter, where neither it nor the copy would
 * change during the call.
 */
final class CopyElision {
  private final CallGraph graph;
  private final Effects effects;

  /** For each function, the memory that each of its parameters can point into. */
  private final Map<String, List<Set<Memory>>> origins = new HashMap<>();

  /** What an interrupt handler may change at any time. */
  private final Set<Memory> unsteady;

  private CopyElision(IrModule program, boolean closedWorld) {
    graph = new CallGraph(program);
    unsteady =
        graph.functions().stream()
            .flatMap(CopyElision::volatileTargets)
            .collect(Collectors.toSet());
    effects = new Effects(graph, closedWorld);
    for (IrFunction function : program.functions()) {
      Set<Memory> initial =
          graph.hasUnknownCallers(function) ? Set.of(Memory.Kind.ANYWHERE) : Set.of();
      origins.put(
          function.name(),
          function.parameters().stream()
              .<Set<Memory>>map(parameter -> new HashSet<>(initial))
              .toList());
    }
    // Callers mostly follow the functions that they call, so this order needs few rounds.
    List<Uses> callersFirst = new ArrayList<>(graph.functions());
    Collections.reverse(callersFirst);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Uses caller : callersFirst) {
        changed |= passOrigins(caller);
      }
    }
  }

  static IrModule run(IrModule program, boolean closedWorld) {
    if (program.punsTypes()
        || program.functions().stream()
            .flatMap(IrFunction::instructions)
            .noneMatch(step -> step.operation() instanceof Operation.Snapshot)) {
      return program;
    }
    return program.mapFunctions(new CopyElision(program, closedWorld)::rewrite);
  }

  private static Stream<Memory> volatileTargets(Uses function) {
    return function
        .function()
        .instructions()
        .filter(
            step ->
                step.operation() instanceof Operation.Store store && store.access().isVolatile())
        .map(step -> Memory.of(step.operand(0), function))
        .filter(Memory.Named.class::isInstance);
  }

  private boolean passOrigins(Uses caller) {
    boolean changed = false;
    for (Instruction call :
        caller
            .function()
            .instructions()
            .filter(step -> step.operation() instanceof Operation.Call)
            .toList()) {
      Uses callee = graph.defined(call.operand(0));
      for (int i = 1; callee != null && i < call.operands().size(); i++) {
        if (call.operand(i).type().equals(IrType.PTR)) {
          changed |= originsOf(callee, i - 1).addAll(origins(call.operand(i), caller));
        }
      }
    }
    return changed;
  }

  private Set<Memory> originsOf(Uses function, int parameter) {
    return Objects.requireNonNull(origins.get(function.function().name())).get(parameter);
  }

  /** A snapshot counts as its source, since it may be dropped. */
  private Set<Memory> origins(Value address, Uses function) {
    Memory memory = Memory.of(address, function);
    if (memory instanceof Memory.Copy copy) {
      return origins(
          Objects.requireNonNull(function.definition(copy.snapshot())).operand(0), function);
    }
    return memory instanceof Memory.Argument argument
        ? Set.copyOf(originsOf(function, argument.index()))
        : Set.of(memory);
  }

  private IrFunction rewrite(IrFunction function) {
    Uses uses = Objects.requireNonNull(graph.defined(function.symbol()));
    Map<Value, Value> originals = new HashMap<>();
    function
        .instructions()
        .filter(
            step -> step.operation() instanceof Operation.Snapshot && isUnobservable(step, uses))
        .forEach(step -> originals.put(step.result(), step.operand(0)));
    return function.substitute(originals);
  }

  private boolean isUnobservable(Instruction snapshot, Uses function) {
    IrType content = ((Operation.Snapshot) snapshot.operation()).content();
    Set<IrType> scalars = Effects.scalars(content);
    Set<Memory> sources = origins(snapshot.operand(0), function);
    if (unsteady.stream().anyMatch(memory -> overlaps(memory, sources, function))) {
      return false;
    }
    return effects.of(function).stream()
        .filter(
            write ->
                content.equals(IrType.VOID)
                    || ((write.type() == null || scalars.contains(write.type()))
                        && (write.inArray() || hasFields(content))))
        .noneMatch(
            write ->
                write.memory() instanceof Memory.Copy copy
                    ? copy.snapshot().equals(snapshot.result())
                    : overlaps(write.memory(), sources, function));
  }

  private boolean overlaps(Memory written, Set<Memory> sources, Uses function) {
    Set<Memory> targets =
        written instanceof Memory.Argument argument
            ? originsOf(function, argument.index())
            : Set.of(written);
    return targets.contains(Memory.Kind.ANYWHERE)
        || sources.contains(Memory.Kind.ANYWHERE)
        || !Collections.disjoint(targets, sources);
  }

  private static boolean hasFields(IrType type) {
    return type instanceof IrType.Array array
        ? hasFields(array.element())
        : type instanceof IrType.Struct;
  }
}
