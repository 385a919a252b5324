package puck.pascal.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import puck.ir.Access;
import puck.ir.IrType;
import puck.ir.Value;
import puck.pascal.tree.Body;
import puck.pascal.tree.Label;
import puck.pascal.tree.Routine;
import puck.pascal.tree.Unit;

/**
 * Finds the routines that a goto may leave. Such a goto stores the address of its label's mark in
 * {@link #PENDING} and returns; after a call that may have been left, the caller looks there.
 */
final class OuterGotos {
  static final Value.Global PENDING = new Value.Global("puck_pascal_pending_label", IrType.PTR);
  static final Access ACCESS = Access.in("[pending label]");

  private final Unit unit;
  private final Set<Label> targets = new LinkedHashSet<>();

  /** For each routine, the blocks that a goto may take it to. */
  private final Map<Routine, Set<Routine>> destinations = new HashMap<>();

  private final Set<Routine> leftForAnywhere = new HashSet<>();

  OuterGotos(Unit unit) {
    this.unit = unit;
    List<Body> bodies = unit.body().all().toList();
    Map<Routine, List<Routine>> callers = new HashMap<>();
    for (Body body : bodies) {
      body.callees()
          .forEach(
              callee ->
                  callers.computeIfAbsent(callee, key -> new ArrayList<>()).add(body.routine()));
      targets.addAll(body.outerLabels());
      destinations.put(
          body.routine(),
          body.outerLabels().stream()
              .map(Label::owner)
              .collect(Collectors.toCollection(HashSet::new)));
    }
    Deque<Routine> pending = new ArrayDeque<>(callers.keySet());
    while (!pending.isEmpty()) {
      Routine callee = pending.pop();
      for (Routine caller : callers.getOrDefault(callee, List.of())) {
        if (inherit(caller, callee)) {
          pending.add(caller);
        }
      }
    }
  }

  /**
   * A goto that leaves the callee leaves the caller too, unless it ends there. Returns whether that
   * is news.
   */
  private boolean inherit(Routine caller, Routine callee) {
    boolean grown =
        Objects.requireNonNull(destinations.get(caller))
            .addAll(
                destinations.getOrDefault(callee, Set.of()).stream()
                    .filter(block -> block != caller)
                    .toList());
    return (mayGoAnywhere(callee) && leftForAnywhere.add(caller)) || grown;
  }

  /** What a procedural parameter or an imported routine does is not known here. */
  private boolean mayGoAnywhere(Routine callee) {
    boolean anyGoto = !targets.isEmpty() || !unit.imports().isEmpty() || !unit.exports().isEmpty();
    return destinations.containsKey(callee) ? leftForAnywhere.contains(callee) : anyGoto;
  }

  boolean mayBeLeft(Routine callee) {
    return mayGoAnywhere(callee) || !destinations.getOrDefault(callee, Set.of()).isEmpty();
  }

  /** The labels of a block that nested routines go to. */
  List<Label> targetsIn(Routine block) {
    return targets.stream().filter(label -> label.owner() == block).toList();
  }
}
