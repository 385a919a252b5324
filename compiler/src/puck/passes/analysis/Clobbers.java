package puck.passes.analysis;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import puck.ir.Access;
import puck.ir.Effect;
import puck.ir.Instruction;
import puck.ir.IrModule;
import puck.ir.IrType;
import puck.ir.Operation;
import puck.ir.Value;

/** Which loads each instruction may change the result of, judged by regions and types. */
public final class Clobbers {
  /**
   * Memory that holds one type.
   *
   * @param place a whole global variable, a region, or {@link #SOMEWHERE}
   */
  public record Cell(Object place, IrType type) {
    /** Null unless the instruction is a load or a store with a region. */
    public static @Nullable Cell of(Instruction step) {
      Access access = Uses.access(step);
      if (access == null || access.region() == null) {
        return null;
      }
      boolean isWhole =
          step.operand(0) instanceof Value.Global global && global.content().isScalar();
      return new Cell(
          isWhole && !access.equals(Access.TYPED) ? step.operand(0) : access.region(),
          step.result() == null ? step.operand(1).type() : step.type());
    }

    boolean isChangedBy(Set<Cell> written) {
      if (written.isEmpty() || place.equals(Access.HEADER.region())) {
        return written.contains(this);
      }
      return written.contains(EVERYTHING)
          || written.contains(this)
          || written.contains(new Cell(ANY_REGION, type))
          || (place.equals(ANY_REGION) && written.contains(new Cell(SOMEWHERE, type)));
    }
  }

  private static final String ANY_REGION = Objects.requireNonNull(Access.TYPED.region());

  /** Goes with every other cell of its type, for the loads that may read any of them. */
  private static final String SOMEWHERE = "[somewhere]";

  /** All but the tags and lengths of objects, which never change. */
  private static final Cell EVERYTHING = new Cell(SOMEWHERE, IrType.VOID);

  private static final Set<Cell> ALL = Set.of(EVERYTHING);

  /** A function that writes more is taken to write everything, which bounds the time. */
  private static final int MOST_CELLS = 100;

  private final CallGraph graph;
  private final boolean punsTypes;
  private final Map<CallGraph.Node, Set<Cell>> written = new HashMap<>();

  public Clobbers(IrModule program, CallGraph graph, Context context) {
    this.graph = graph;
    this.punsTypes = program.punsTypes();
    for (CallGraph.Node node : graph.calleesFirst()) {
      written.put(
          node, node.isFunction() ? own(node.uses()) : graph.isOpaque(node) ? ALL : Set.of());
    }
    Set<CallGraph.Node> pending = new LinkedHashSet<>(graph.calleesFirst());
    while (!pending.isEmpty()) {
      context.poll();
      CallGraph.Node callee = pending.iterator().next();
      pending.remove(callee);
      for (CallGraph.Site site : callee.callers) {
        Set<Cell> known = of(site.caller());
        if (!known.contains(EVERYTHING) && !known.containsAll(of(callee))) {
          Set<Cell> both = new HashSet<>(known);
          both.addAll(of(callee));
          written.put(site.caller(), bounded(both));
          pending.add(site.caller());
        }
      }
    }
  }

  /** What an instruction of a function writes, also through the code that it runs. */
  public Set<Cell> of(Instruction step, Uses function) {
    CallGraph.Node target = graph.target(function, step);
    Set<Cell> direct = direct(step, function);
    return target == null || direct.contains(EVERYTHING) ? direct : of(target);
  }

  private Set<Cell> of(CallGraph.Node node) {
    return written.getOrDefault(node, ALL);
  }

  /** A caller cannot see the function's own slots. */
  private Set<Cell> own(Uses function) {
    return bounded(
        function
            .function()
            .instructions()
            .filter(
                step ->
                    Uses.pointers(step, Effect.Use.WRITTEN).stream()
                        .anyMatch(address -> !isInSlot(address, function)))
            .flatMap(step -> direct(step, function).stream())
            .collect(Collectors.toSet()));
  }

  private Set<Cell> direct(Instruction step, Uses function) {
    if (Uses.pointers(step, Effect.Use.WRITTEN).isEmpty()) {
      return Set.of();
    }
    Cell cell = Cell.of(step);
    if (cell != null && Access.HEADER.equals(Uses.access(step))) {
      // In a frame it is stored anew with each call; on the heap only when the object is new.
      return isInSlot(step.operand(0), function) ? Set.of(cell) : Set.of();
    }
    if (step.operation() instanceof Operation.Copy copy && copy.content().isScalar()) {
      cell = new Cell(ANY_REGION, copy.content());
    }
    return cell == null || punsTypes ? ALL : Set.of(cell, new Cell(SOMEWHERE, cell.type()));
  }

  private static boolean isInSlot(Value address, Uses function) {
    return function.operation(function.root(address)) instanceof Operation.Slot;
  }

  private static Set<Cell> bounded(Set<Cell> cells) {
    return cells.size() > MOST_CELLS || cells.contains(EVERYTHING) ? ALL : cells;
  }
}
