package puck.passes.analysis;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import puck.ir.Effect;
import puck.ir.Instruction;
import puck.ir.Operation;
import puck.ir.Value;

/** A class of memory, as seen from one function. */
public sealed interface Memory {
  /** An address that could come from more places than this could be any. */
  int MOST_SOURCES = 32;

  /** What the caller's argument at this index points into. */
  record Argument(int index) implements Memory {}

  record Named(String global) implements Memory {}

  /** The copy that a snapshot made. */
  record Copy(Value snapshot) implements Memory {}

  /** Classes that need no more to describe them. */
  enum Kind implements Memory {
    /** Slots and constants. */
    LOCAL,
    HEAP,
    ANYWHERE,
  }

  /** Each class that an address may lie in. */
  static Set<Memory> of(Value address, CallGraph.Node function, CallGraph graph) {
    Uses uses = function.uses();
    Set<Memory> found = new HashSet<>();
    Set<Value> seen = new HashSet<>();
    Deque<Value> pending = new ArrayDeque<>(List.of(address));
    while (!pending.isEmpty()) {
      Value root = uses.root(pending.pop());
      if (root.equals(Value.NULL) || !seen.add(root)) {
        continue;
      }
      Instruction definition = uses.definition(root);
      List<Value> passed =
          definition == null ? List.of() : Uses.pointers(definition, Effect.Use.PASSED);
      if (seen.size() + passed.size() > MOST_SOURCES) {
        return Set.of(Kind.ANYWHERE);
      }
      pending.addAll(passed);
      if (passed.isEmpty()) {
        found.add(definition == null ? given(root, uses) : made(definition, graph));
      }
    }
    return found;
  }

  private static Memory given(Value root, Uses uses) {
    return root instanceof Value.Register
        ? new Argument(uses.function().parameters().indexOf(root))
        : root instanceof Value.Global global ? new Named(global.name()) : Kind.LOCAL;
  }

  private static Memory made(Instruction definition, CallGraph graph) {
    Operation operation = definition.operation();
    if (operation instanceof Operation.Snapshot) {
      return new Copy(Objects.requireNonNull(definition.result()));
    }
    if (operation instanceof Operation.Slot) {
      return Kind.LOCAL;
    }
    // A module whose own functions yield other addresses than those of objects puns types.
    boolean isObject =
        operation instanceof Operation.Allocate
            || (operation instanceof Operation.Load load && load.access().isProgramData())
            || graph.callee(definition) != null
            || (graph.isSealed()
                && operation instanceof Operation.Call
                && definition.operand(0) instanceof Value.Register);
    return isObject ? Kind.HEAP : Kind.ANYWHERE;
  }
}
