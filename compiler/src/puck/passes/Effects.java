package puck.passes;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import puck.ir.Access;
import puck.ir.Instruction;
import puck.ir.IrType;
import puck.ir.Operation;
import puck.ir.Value;

/** What each function of a program may write, by itself or through those that it calls. */
final class Effects {
  /**
   * Some memory that is written.
   *
   * @param type the scalar type; null for any
   * @param inArray whether it can be an element of an array
   */
  record Write(Memory memory, @Nullable IrType type, boolean inArray) {
    static final Write EVERYTHING = new Write(Memory.Kind.ANYWHERE, null, true);
  }

  /**
   * Beyond this, a function is taken to write everything. That bounds the time for large programs.
   */
  private static final int MOST_WRITES = 300;

  private final CallGraph graph;
  private final boolean closedWorld;
  private final List<Uses> indirectTargets;
  private final Map<String, Set<Write>> writes = new HashMap<>();

  /** What any function that is called indirectly may write, apart from its arguments. */
  private final Set<Write> indirectWrites = new HashSet<>();

  Effects(CallGraph graph, boolean closedWorld) {
    this.graph = graph;
    this.closedWorld = closedWorld;
    this.indirectTargets = graph.indirectTargets();
    if (!closedWorld) {
      indirectWrites.add(Write.EVERYTHING);
    }
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Uses function : graph.functions()) {
        changed |= update(function);
      }
      for (Uses target : indirectTargets) {
        changed |= indirectWrites.addAll(of(target).stream().filter(Effects::isShared).toList());
      }
    }
  }

  Set<Write> of(Uses function) {
    return writes.getOrDefault(function.function().name(), Set.of());
  }

  static Set<IrType> scalars(IrType type) {
    if (type instanceof IrType.Array array) {
      return scalars(array.element());
    }
    return type instanceof IrType.Struct struct
        ? struct.fields().stream()
            .distinct()
            .flatMap(field -> scalars(field).stream())
            .collect(Collectors.toSet())
        : Set.of(type);
  }

  private boolean update(Uses function) {
    if (of(function).contains(Write.EVERYTHING)) {
      return false;
    }
    Set<Write> found = new HashSet<>();
    function
        .function()
        .instructions()
        .forEach(instruction -> collect(instruction, function, found));
    found.removeIf(write -> write.memory() == Memory.Kind.LOCAL);
    Set<Write> bounded =
        found.size() > MOST_WRITES || found.contains(Write.EVERYTHING)
            ? Set.of(Write.EVERYTHING)
            : found;
    return !bounded.equals(writes.put(function.function().name(), bounded));
  }

  private void collect(Instruction instruction, Uses function, Set<Write> found) {
    Operation operation = instruction.operation();
    if (operation instanceof Operation.Store store && !store.access().equals(Access.HEADER)) {
      Access access = store.access();
      boolean inArray =
          access.region() == null || access.equals(Access.ELEMENT) || access.equals(Access.TYPED);
      found.add(
          new Write(
              Memory.of(instruction.operand(0), function),
              access.region() == null ? null : instruction.operand(1).type(),
              inArray));
    } else if (operation instanceof Operation.Copy || operation instanceof Operation.Clear) {
      IrType content =
          operation instanceof Operation.Copy copy
              ? copy.content()
              : ((Operation.Clear) operation).content();
      scalars(content)
          .forEach(
              type ->
                  found.add(
                      new Write(
                          Memory.of(instruction.operand(0), function),
                          type.isScalar() ? type : null,
                          true)));
    } else if (operation instanceof Operation.Allocate || operation instanceof Operation.Snapshot) {
      addFinalizers(found);
    } else if (operation instanceof Operation.Call call) {
      collectCall(instruction, call, function, found);
    }
  }

  private void collectCall(
      Instruction instruction, Operation.Call call, Uses function, Set<Write> found) {
    List<Value> arguments = instruction.operandsFrom(1);
    Uses callee = graph.defined(instruction.operand(0));
    if (callee != null) {
      for (Write write : of(callee)) {
        if (write.memory() instanceof Memory.Argument argument) {
          found.add(
              new Write(
                  Memory.of(arguments.get(argument.index()), function),
                  write.type(),
                  write.inArray()));
        } else if (isShared(write)) {
          found.add(write);
        }
      }
      return;
    }
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).type().equals(IrType.PTR) && !call.onlyRead().contains(i)) {
        found.add(new Write(Memory.of(arguments.get(i), function), null, true));
      }
    }
    // The runtime calls nothing of a closed program but its finalizers, and CLOSE sections as it
    // ends.
    if (closedWorld
        && instruction.operand(0) instanceof Value.Function external
        && external.name().startsWith("puck_")) {
      addFinalizers(found);
    } else {
      found.addAll(indirectWrites);
    }
  }

  private void addFinalizers(Set<Write> found) {
    if (!closedWorld) {
      found.add(Write.EVERYTHING);
    }
    graph
        .finalizers()
        .forEach(finalizer -> of(finalizer).stream().filter(Effects::isShared).forEach(found::add));
  }

  private static boolean isShared(Write write) {
    return !(write.memory() instanceof Memory.Argument || write.memory() instanceof Memory.Copy);
  }
}
