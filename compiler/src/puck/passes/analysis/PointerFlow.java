package puck.passes.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import puck.ir.Access;
import puck.ir.Block;
import puck.ir.Effect;
import puck.ir.Instruction;
import puck.ir.IrModule;
import puck.ir.IrType;
import puck.ir.Operation;
import puck.ir.Value;

/**
 * Searches back from a pointer for all that it may have come from: through registers, calls and
 * memory. It tells pieces of memory apart by their regions alone, and knows nothing of copies,
 * which keep those.
 */
public final class PointerFlow {
  /** A register or a constant, in a function that uses it. */
  public record Point(CallGraph.Node function, Value value) {}

  private record Parameter(CallGraph.Node callee, int index) {}

  private record Result(CallGraph.Node callee) {}

  /** Memory: a whole variable, a region, or one of the two below. */
  private record Cell(Object name) {}

  /** As what is written, it may be any cell. */
  private static final Cell SOME = new Cell(Memory.Kind.ANYWHERE);

  /** Stands for all the cells. */
  private static final Cell EVERY = new Cell(Memory.Kind.HEAP);

  private final Context context;
  private final CallGraph graph;
  private final boolean punsTypes;
  private final Map<Cell, List<Point>> stored = new HashMap<>();

  public PointerFlow(IrModule program, CallGraph graph, Context context) {
    this.context = context;
    this.graph = graph;
    this.punsTypes = program.punsTypes();
    for (CallGraph.Node function : graph.functions()) {
      function.function().instructions().forEach(step -> noteStore(function, step));
    }
  }

  private void noteStore(CallGraph.Node function, Instruction step) {
    if (step.operation() instanceof Operation.Store store
        && step.operand(1).type().equals(IrType.PTR)
        && !step.operand(1).equals(Value.NULL)) {
      for (Cell cell : List.of(cell(step.operand(0), store.access()), EVERY)) {
        stored
            .computeIfAbsent(cell, key -> new ArrayList<>())
            .add(new Point(function, step.operand(1)));
      }
    }
  }

  /**
   * The starts, and all that they may have come from.
   *
   * @param withHolders whether to add the addresses that any of those were loaded from
   */
  public Set<Point> sources(Collection<Point> starts, boolean withHolders) {
    Set<Point> points = new LinkedHashSet<>();
    Set<Object> seen = new HashSet<>(starts);
    Deque<Object> pending = new ArrayDeque<>(starts);
    while (!pending.isEmpty()) {
      context.poll();
      Object next = pending.pop();
      Stream<?> before;
      if (next instanceof Point point) {
        points.add(point);
        before = before(point, withHolders);
      } else if (next instanceof Parameter parameter) {
        before = before(parameter);
      } else if (next instanceof Result result) {
        before = before(result);
      } else {
        before = stored.getOrDefault((Cell) next, List.of()).stream();
      }
      before.filter(seen::add).forEach(pending::push);
    }
    return points;
  }

  private Stream<?> before(Point point, boolean withHolders) {
    CallGraph.Node function = point.function();
    if (!(point.value() instanceof Value.Register register)) {
      return Stream.empty();
    }
    Instruction definition = function.uses().definition(register);
    if (definition == null) {
      return Stream.of(new Parameter(function, function.function().parameters().indexOf(register)));
    }
    if (definition.operation() instanceof Operation.Load load) {
      Cell cell = cell(definition.operand(0), load.access());
      Stream<Cell> cells = cell.equals(SOME) ? Stream.of(EVERY) : Stream.of(cell, SOME);
      return withHolders
          ? Stream.concat(cells, Stream.of(new Point(function, definition.operand(0))))
          : cells;
    }
    return definition.effect().kind() == Effect.Kind.UNKNOWN
        ? Stream.of(new Result(Objects.requireNonNull(graph.target(function, definition))))
        : Uses.pointers(definition, Effect.Use.PASSED).stream()
            .map(operand -> new Point(function, operand));
  }

  private static Stream<?> before(Parameter parameter) {
    int operand = parameter.index() + 1;
    return parameter.callee().callers.stream()
        .<Object>mapMulti(
            (site, found) -> {
              Instruction step = site.step();
              if (step == null) {
                found.accept(new Parameter(site.caller(), parameter.index()));
              } else if (operand < step.operands().size()
                  && step.operand(operand).type().equals(IrType.PTR)) {
                found.accept(new Point(site.caller(), step.operand(operand)));
              }
            });
  }

  private static Stream<?> before(Result result) {
    CallGraph.Node callee = result.callee();
    if (!callee.isFunction()) {
      return callee.callees.stream().map(site -> new Result(site.callee()));
    }
    return callee.function().blocks().stream()
        .map(Block::terminator)
        .filter(step -> step.operation() instanceof Operation.Return)
        .flatMap(step -> Uses.pointers(step, Effect.Use.KEPT).stream())
        .map(value -> new Point(callee, value));
  }

  private Cell cell(Value address, Access access) {
    String region = access.region();
    if (punsTypes || region == null || region.equals(Access.TYPED.region())) {
      return SOME;
    }
    boolean isWhole = address instanceof Value.Global global && global.content().isScalar();
    return new Cell(isWhole ? address : region);
  }
}
