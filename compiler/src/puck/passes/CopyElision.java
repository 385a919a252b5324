package puck.passes;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.IrType;
import puck.ir.Operation;
import puck.ir.Value;
import puck.passes.analysis.CallGraph;
import puck.passes.analysis.Context;
import puck.passes.analysis.Memory;
import puck.passes.analysis.Provenance;
import puck.passes.analysis.Writes;

/**
 * Uses the caller's array or record for a value parameter, where neither it nor the copy would
 * change during the call.
 */
final class CopyElision {
  private final CallGraph graph;
  private final Writes writes;
  private final Provenance provenance;
  private final Map<IrType, Set<IrType>> scalars = new HashMap<>();

  private CopyElision(IrModule program, Context context) {
    graph = new CallGraph(program, context);
    writes = new Writes(graph, context);
    provenance = new Provenance(graph, context);
  }

  static IrModule run(IrModule program, Context context) {
    if (program.punsTypes()
        || program.functions().stream()
            .flatMap(IrFunction::instructions)
            .noneMatch(step -> step.operation() instanceof Operation.Snapshot)) {
      return program;
    }
    return context.map(program, new CopyElision(program, context)::rewrite);
  }

  private IrFunction rewrite(IrFunction function) {
    Map<Value, Value> originals = new HashMap<>();
    function
        .instructions()
        .filter(
            step ->
                step.operation() instanceof Operation.Snapshot
                    && isUnobservable(step, graph.of(function)))
        .forEach(step -> originals.put(step.result(), step.operand(0)));
    return function.substitute(originals);
  }

  private boolean isUnobservable(Instruction snapshot, CallGraph.Node function) {
    IrType content = ((Operation.Snapshot) snapshot.operation()).content();
    Set<Memory> sources = provenance.of(snapshot.operand(0), function);
    return writes.of(function).stream()
        .filter(write -> content.equals(IrType.VOID) || suits(write, content))
        .noneMatch(
            write ->
                write.memory() instanceof Memory.Copy copy
                    ? copy.snapshot().equals(snapshot.result())
                    : overlap(provenance.resolve(write.memory(), function), sources));
  }

  private boolean suits(Writes.Write write, IrType content) {
    return (write.type() == null || scalars(content).contains(write.type()))
        && (write.inArray() || hasFields(content));
  }

  private static boolean overlap(Set<Memory> targets, Set<Memory> sources) {
    return targets.contains(Memory.Kind.ANYWHERE)
        || sources.contains(Memory.Kind.ANYWHERE)
        || !Collections.disjoint(targets, sources);
  }

  private Set<IrType> scalars(IrType type) {
    if (type instanceof IrType.Array array) {
      return scalars(array.element());
    }
    if (!(type instanceof IrType.Struct struct)) {
      return Set.of(type);
    }
    Set<IrType> found = scalars.get(struct);
    if (found == null) {
      found = new HashSet<>();
      for (IrType field : struct.fields()) {
        found.addAll(scalars(field));
      }
      scalars.put(struct, found);
    }
    return found;
  }

  private static boolean hasFields(IrType type) {
    return type instanceof IrType.Array array
        ? hasFields(array.element())
        : type instanceof IrType.Struct;
  }
}
