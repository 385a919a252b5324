package puck.passes;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.Operation;
import puck.ir.TypeDescriptor;
import puck.ir.Value;

/** Which functions of a program a call can reach. */
final class CallGraph {
  private final Map<String, Uses> functions = new LinkedHashMap<>();
  private final Set<String> addressTaken = new LinkedHashSet<>();
  private final List<Uses> finalizers;

  CallGraph(IrModule program) {
    program.functions().forEach(function -> functions.put(function.name(), new Uses(function)));
    program.functions().stream()
        .flatMap(IrFunction::instructions)
        .forEach(
            step ->
                step.operandsFrom(step.operation() instanceof Operation.Call ? 1 : 0)
                    .forEach(this::noteAddress));
    program.descriptors().stream().flatMap(TypeDescriptor::references).forEach(this::noteAddress);
    program.globals().forEach(global -> noteAddress(global.initial()));
    finalizers =
        program.descriptors().stream()
            .map(type -> defined(type.finalizer()))
            .filter(Objects::nonNull)
            .distinct()
            .toList();
  }

  private void noteAddress(Value value) {
    if (value instanceof Value.Aggregate aggregate) {
      aggregate.elements().forEach(this::noteAddress);
    }
    if (value instanceof Value.Function function) {
      addressTaken.add(function.name());
    }
  }

  Collection<Uses> functions() {
    return functions.values();
  }

  /** Null unless the value names a function of the program. */
  @Nullable Uses defined(Value value) {
    return value instanceof Value.Function function ? functions.get(function.name()) : null;
  }

  /** Whether something other than a direct call in the program can start the function. */
  boolean hasUnknownCallers(IrFunction function) {
    return addressTaken.contains(function.name())
        || function.traits().contains(IrFunction.Trait.EXPORTED);
  }

  /** The functions that a call through a pointer, or from C, can reach. */
  List<Uses> indirectTargets() {
    return functions.values().stream()
        .filter(
            uses ->
                hasUnknownCallers(uses.function()) && !uses.function().name().equals(Linker.ENTRY))
        .toList();
  }

  /** Any allocation may run these. */
  List<Uses> finalizers() {
    return finalizers;
  }
}
