package puck.passes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.Operation;
import puck.ir.Signature;
import puck.ir.Value;
import puck.passes.analysis.CallGraph;
import puck.passes.analysis.Clobbers;
import puck.passes.analysis.Context;
import puck.passes.analysis.PointerFlow;
import puck.passes.edit.Dispatch;
import puck.passes.edit.Editor;

/**
 * In a closed world, finds the procedures that can reach a variable or a field. If they are few, a
 * call through it becomes comparisons and direct calls, which can be inlined. The indirect call
 * stays behind them unless nothing else can have that type.
 */
final class ProcedureVariables {
  private static final int MOST_TARGETS = 4;

  /** Each may look at all of the program. */
  private static final int MOST_SEARCHES = 64;

  /** In instructions. A larger procedure gains nothing from a direct call that needs a test. */
  private static final int LARGEST_TARGET = 200;

  private final Context context;
  private final CallGraph graph;
  private final PointerFlow flow;
  private final Map<Signature, List<CallGraph.Node>> values;
  private final Map<Object, Set<Value>> searches = new HashMap<>();

  private ProcedureVariables(IrModule program, Context context) {
    this.context = context;
    this.graph = new CallGraph(program, context);
    this.flow = new PointerFlow(program, graph, context);
    this.values =
        graph.values().stream()
            .filter(node -> node.function().symbol().records() == null)
            .collect(Collectors.groupingBy(node -> node.function().symbol().signature()));
  }

  static IrModule run(IrModule program, Context context) {
    return context.closedWorld
            && context.mayGrow
            && program.functions().stream()
                .flatMap(IrFunction::instructions)
                .anyMatch(ProcedureVariables::isIndirect)
        ? context.map(program, new ProcedureVariables(program, context)::rewrite)
        : program;
  }

  private static boolean isIndirect(Instruction step) {
    return step.operation() instanceof Operation.Call && step.operand(0) instanceof Value.Register;
  }

  private IrFunction rewrite(IrFunction function) {
    CallGraph.Node node = graph.of(function);
    if (node.callees.stream().noneMatch(site -> isIndirect(Objects.requireNonNull(site.step())))) {
      return function;
    }
    Map<Value, Value> results = new HashMap<>();
    return Editor.rewrite(
            function,
            context.layout,
            (call, code) -> {
              List<Dispatch.Case> cases = isIndirect(call) ? cases(call, node) : List.of();
              if (!cases.isEmpty()) {
                Dispatch.byComparing(call, call.operand(0), cases, results, code);
              }
              return !cases.isEmpty();
            })
        .substitute(results);
  }

  /** Empty if the call is to stay as it is. */
  private List<Dispatch.Case> cases(Instruction call, CallGraph.Node caller) {
    Value pointer = call.operand(0);
    List<CallGraph.Node> suitable = values.getOrDefault(CallGraph.signature(call), List.of());
    if (suitable.isEmpty() || caller.uses().operation(pointer) instanceof Operation.Method) {
      return List.of();
    }
    Set<Value> reaching = reaching(pointer, caller);
    List<IrFunction> targets =
        suitable.stream()
            .map(CallGraph.Node::function)
            .filter(target -> reaching.contains(target.symbol()))
            .toList();
    boolean isComplete = graph.isSealed() && targets.size() == suitable.size();
    List<IrFunction> chosen =
        targets.stream()
            .filter(
                target -> target.size() <= LARGEST_TARGET || (isComplete && targets.size() == 1))
            .toList();
    if (chosen.isEmpty() || targets.size() > MOST_TARGETS) {
      return List.of();
    }
    List<Dispatch.Case> cases = new ArrayList<>();
    chosen.forEach(
        target -> cases.add(new Dispatch.Case(target.symbol(), List.of(target.symbol()))));
    if (!isComplete || chosen.size() < targets.size()) {
      cases.add(new Dispatch.Case(pointer, List.of()));
    }
    return cases;
  }

  /** All the loads of one field share a search. */
  private Set<Value> reaching(Value pointer, CallGraph.Node caller) {
    PointerFlow.Point point = new PointerFlow.Point(caller, pointer);
    Instruction definition = caller.uses().definition(pointer);
    Object cell = definition == null ? null : Clobbers.Cell.of(definition);
    Object key = cell == null ? point : cell;
    if (searches.size() >= MOST_SEARCHES && !searches.containsKey(key)) {
      return Set.of();
    }
    return searches.computeIfAbsent(
        key,
        unused ->
            flow.sources(List.of(point), false).stream()
                .map(PointerFlow.Point::value)
                .filter(Value.Function.class::isInstance)
                .collect(Collectors.toSet()));
  }
}
