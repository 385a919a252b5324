package puck.passes.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import puck.ir.Access;
import puck.ir.Effect;
import puck.ir.Instruction;
import puck.ir.IrType;
import puck.ir.Operation;
import puck.ir.Value;

/** What each function of a program may write, by itself or through those that it calls. */
public final class Writes {
  /**
   * Some memory that is written.
   *
   * @param type the scalar type; null for any
   * @param inArray whether it can be an element of an array
   */
  public record Write(Memory memory, @Nullable IrType type, boolean inArray) {
    static final Write EVERYTHING = new Write(Memory.Kind.ANYWHERE, null, true);

    Write in(Memory other) {
      return new Write(other, type, inArray);
    }
  }

  /**
   * Beyond this, a function is taken to write everything. That bounds the time for large programs.
   */
  private static final int MOST_WRITES = 300;

  private final CallGraph graph;
  private final Map<CallGraph.Node, Set<Write>> writes = new HashMap<>();

  /** What each node's callers have not heard of yet. */
  private final Map<CallGraph.Node, List<Write>> news = new LinkedHashMap<>();

  public Writes(CallGraph graph, Context context) {
    this.graph = graph;
    for (CallGraph.Node node : graph.calleesFirst()) {
      context.poll();
      news.computeIfAbsent(node, key -> new ArrayList<>());
      if (graph.isOpaque(node)) {
        add(node, Write.EVERYTHING);
      } else if (node.isFunction()) {
        node.function().instructions().forEach(step -> addOwn(node, step));
      }
    }
    while (!news.isEmpty()) {
      context.poll();
      CallGraph.Node callee = news.keySet().iterator().next();
      List<Write> told = Objects.requireNonNull(news.remove(callee));
      callee.callers.forEach(site -> told.forEach(write -> inherit(site, write)));
    }
  }

  public Set<Write> of(CallGraph.Node node) {
    return writes.getOrDefault(node, Set.of());
  }

  private void addOwn(CallGraph.Node function, Instruction step) {
    Write write = Write.EVERYTHING;
    if (step.operation() instanceof Operation.Store store && store.access().region() != null) {
      Access access = store.access();
      if (access.equals(Access.HEADER)) {
        return;
      }
      boolean inArray =
          Objects.equals(access.region(), Access.ELEMENT.region())
              || Objects.equals(access.region(), Access.TYPED.region());
      write = new Write(Memory.Kind.ANYWHERE, step.operand(1).type(), inArray);
    }
    for (Value address : Uses.pointers(step, Effect.Use.WRITTEN)) {
      addAt(function, address, write);
    }
  }

  private void inherit(CallGraph.Site site, Write write) {
    if (write.memory() instanceof Memory.Copy) {
      return;
    }
    Instruction call = site.step();
    if (!(write.memory() instanceof Memory.Argument argument)) {
      add(site.caller(), write);
    } else if (call != null) {
      addAt(site.caller(), call.operand(argument.index() + 1), write);
    } else {
      boolean byRuntime = site.caller() == graph.runtime || site.caller() == graph.collector;
      add(site.caller(), byRuntime ? write.in(Memory.Kind.HEAP) : write);
    }
  }

  private void addAt(CallGraph.Node function, Value address, Write write) {
    Memory.of(address, function, graph).forEach(memory -> add(function, write.in(memory)));
  }

  private void add(CallGraph.Node node, Write write) {
    Set<Write> known = writes.computeIfAbsent(node, key -> new HashSet<>());
    if (write.memory() == Memory.Kind.LOCAL
        || known.contains(Write.EVERYTHING)
        || !known.add(write)) {
      return;
    }
    List<Write> untold = news.computeIfAbsent(node, key -> new ArrayList<>());
    if (write.equals(Write.EVERYTHING) || known.size() > MOST_WRITES) {
      known.clear();
      untold.clear();
      known.add(Write.EVERYTHING);
      untold.add(Write.EVERYTHING);
    } else {
      untold.add(write);
    }
  }
}
