package puck.passes.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import puck.ir.IrType;
import puck.ir.Value;

/** Where the addresses that a function is given can point, over all of its calls. */
public final class Provenance {
  private record Parameter(CallGraph.Node function, int index) {}

  private final CallGraph graph;
  private final Map<Parameter, Set<Memory>> origins = new HashMap<>();

  /** The parameters that each one is handed on to. */
  private final Map<Parameter, List<Parameter>> receivers = new HashMap<>();

  private final Deque<Map.Entry<Parameter, Memory>> pending = new ArrayDeque<>();

  public Provenance(CallGraph graph, Context context) {
    this.graph = graph;
    for (CallGraph.Node function : graph.functions()) {
      context.poll();
      List<Value.Register> parameters = function.function().parameters();
      for (int i = 0; i < parameters.size(); i++) {
        if (parameters.get(i).type().equals(IrType.PTR)) {
          connect(new Parameter(function, i));
        }
      }
    }
    while (!pending.isEmpty()) {
      context.poll();
      Map.Entry<Parameter, Memory> news = pending.pop();
      receivers.getOrDefault(news.getKey(), List.of()).forEach(next -> add(next, news.getValue()));
    }
  }

  /** Holds no argument, and for a snapshot also its source, since the copy may be dropped. */
  public Set<Memory> of(Value address, CallGraph.Node function) {
    Set<Memory> found = new HashSet<>();
    sources(address, function).forEach(memory -> found.addAll(resolve(memory, function)));
    return found;
  }

  public Set<Memory> resolve(Memory memory, CallGraph.Node function) {
    return memory instanceof Memory.Argument argument
        ? origins.getOrDefault(new Parameter(function, argument.index()), Set.of())
        : Set.of(memory);
  }

  private Stream<Memory> sources(Value address, CallGraph.Node function) {
    return Memory.of(address, function, graph).stream()
        .flatMap(
            memory ->
                memory instanceof Memory.Copy copy
                    ? sources(
                        Objects.requireNonNull(function.uses().definition(copy.snapshot()))
                            .operand(0),
                        function)
                    : Stream.of(memory));
  }

  private void connect(Parameter parameter) {
    if (graph.hasUnknownCallers(parameter.function())) {
      add(parameter, Memory.Kind.ANYWHERE);
      return;
    }
    for (CallGraph.Site site : parameter.function().callers) {
      Value argument = Objects.requireNonNull(site.step()).operand(parameter.index() + 1);
      for (Memory memory : sources(argument, site.caller()).toList()) {
        if (memory instanceof Memory.Argument own) {
          receivers
              .computeIfAbsent(new Parameter(site.caller(), own.index()), key -> new ArrayList<>())
              .add(parameter);
        } else {
          add(parameter, memory);
        }
      }
    }
  }

  private void add(Parameter parameter, Memory memory) {
    Set<Memory> known = origins.computeIfAbsent(parameter, key -> new HashSet<>());
    if (known.contains(Memory.Kind.ANYWHERE) || !known.add(memory)) {
      return;
    }
    if (memory == Memory.Kind.ANYWHERE || known.size() > Memory.MOST_SOURCES) {
      known.clear();
      known.add(Memory.Kind.ANYWHERE);
    }
    pending.push(Map.entry(parameter, known.contains(memory) ? memory : Memory.Kind.ANYWHERE));
  }
}
