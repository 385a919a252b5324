package puck.passes.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import puck.ir.Instruction;
import puck.ir.IrModule;
import puck.ir.Operation;
import puck.ir.Value;

/** Which symbols each function, variable and descriptor of a program mentions. */
public final class References {
  private record Visit(String name, Iterator<String> rest) {}

  private final Map<String, Supplier<Stream<Value>>> values = new HashMap<>();

  public References(IrModule program) {
    program
        .globals()
        .forEach(global -> values.put(global.symbol().name(), () -> Stream.of(global.initial())));
    program.descriptors().forEach(type -> values.put(type.symbol().name(), type::references));
    program
        .functions()
        .forEach(
            function ->
                values.put(function.name(), () -> function.instructions().flatMap(References::of)));
  }

  /** None for a name that the program does not define. */
  public List<String> from(String name) {
    return values.getOrDefault(name, Stream::empty).get().flatMap(References::names).toList();
  }

  /** All that the entries lead to, each name soon after those that it mentions. */
  public List<String> reachable(Collection<String> entries) {
    List<String> order = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    Deque<Visit> path = new ArrayDeque<>(List.of(new Visit("", entries.iterator())));
    while (!path.isEmpty()) {
      Iterator<String> rest = path.getFirst().rest;
      if (!rest.hasNext()) {
        order.add(path.pop().name);
        continue;
      }
      String next = rest.next();
      if (seen.add(next)) {
        path.push(new Visit(next, from(next).iterator()));
      }
    }
    return order.subList(0, order.size() - 1);
  }

  private static Stream<Value> of(Instruction instruction) {
    Stream<Value> operands = instruction.operands().stream();
    return instruction.operation() instanceof Operation.Extends test
        ? Stream.concat(operands, Stream.of(test.base()))
        : operands;
  }

  private static Stream<String> names(Value value) {
    if (value instanceof Value.Aggregate aggregate) {
      return aggregate.elements().stream().flatMap(References::names);
    }
    return value instanceof Value.Symbol symbol ? Stream.of(symbol.name()) : Stream.empty();
  }
}
