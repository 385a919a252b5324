package puck.passes;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import puck.ir.Access;
import puck.ir.Instruction;
import puck.ir.IrModule;
import puck.ir.Operation;
import puck.ir.Signature;
import puck.ir.Value;

/**
 * Makes the global variables that interrupt handlers use volatile, so that a loop which waits for
 * one to change reads it each time round.
 */
public final class SharedVariables {
  private SharedVariables() {}

  /** Of {@code handlers}, those that are functions of the program count. */
  public static IrModule run(IrModule program, List<? extends Value> handlers) {
    CallGraph graph = new CallGraph(program);
    Set<Value> shared =
        reachable(graph, handlers).stream()
            .flatMap(uses -> uses.function().instructions())
            .flatMap(step -> step.operands().stream())
            .filter(Value.Global.class::isInstance)
            .collect(Collectors.toSet());
    return program.mapFunctions(
        function -> {
          Uses uses = Objects.requireNonNull(graph.defined(function.symbol()));
          return function.rewrite(step -> List.of(protect(step, uses, shared)));
        });
  }

  private static Set<Uses> reachable(CallGraph graph, List<? extends Value> handlers) {
    Set<Uses> reached = new HashSet<>();
    Deque<Uses> pending = new ArrayDeque<>();
    handlers.forEach(handler -> Stream.ofNullable(graph.defined(handler)).forEach(pending::add));
    while (!pending.isEmpty()) {
      Uses caller = pending.pop();
      if (reached.add(caller)) {
        caller
            .function()
            .instructions()
            .filter(step -> step.operation() instanceof Operation.Call)
            .flatMap(call -> callees(graph, call))
            .forEach(pending::add);
      }
    }
    return reached;
  }

  private static Stream<Uses> callees(CallGraph graph, Instruction call) {
    if (call.operand(0) instanceof Value.Function) {
      return Stream.ofNullable(graph.defined(call.operand(0)));
    }
    Signature signature =
        new Signature(call.type(), call.operandsFrom(1).stream().map(Value::type).toList());
    return graph.indirectTargets().stream()
        .filter(target -> target.function().symbol().signature().equals(signature));
  }

  private static Instruction protect(Instruction step, Uses uses, Set<Value> shared) {
    if (step.operands().isEmpty() || !shared.contains(uses.root(step.operand(0)))) {
      return step;
    }
    if (step.operation() instanceof Operation.Load load) {
      return step.with(new Operation.Load(volatileForm(load.access())), step.operands());
    }
    return step.operation() instanceof Operation.Store store
        ? step.with(new Operation.Store(volatileForm(store.access())), step.operands())
        : step;
  }

  /** Without a region, so that later passes take it to overlap everything. */
  private static Access volatileForm(Access access) {
    return new Access(null, true, access.unaligned());
  }
}
