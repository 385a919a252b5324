package puck.passes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import puck.ir.Access;
import puck.ir.FunctionBuilder;
import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.IrType;
import puck.ir.Layout;
import puck.ir.NamePool;
import puck.ir.Operation;
import puck.ir.Relation;
import puck.ir.Value;

/**
 * Puts a small object in the frame of the last function that needs it. A factory gets one more
 * parameter for that: room for its product, or null if that must go to the heap.
 */
final class StackAllocation {
  private final Layout layout;
  private final CallGraph graph;
  private final Lifetimes lifetimes;

  /** The factories that some caller gives room, by their old symbols. */
  private final Map<Value, IrFunction> served = new HashMap<>();

  private final Map<String, List<Instruction>> temporaries = new HashMap<>();

  private StackAllocation(IrModule program, Layout layout) {
    this.layout = layout;
    this.graph = new CallGraph(program);
    this.lifetimes = new Lifetimes(graph, layout);
    graph
        .functions()
        .forEach(
            function ->
                temporaries.put(function.function().name(), lifetimes.temporaries(function)));
    temporaries.values().forEach(sources -> sources.forEach(this::serve));
  }

  static IrModule run(IrModule program, Layout layout) {
    return program.mapFunctions(new StackAllocation(program, layout)::rewrite);
  }

  private void serve(Instruction source) {
    Uses factory = graph.defined(source.operand(0));
    if (factory != null && !served.containsKey(source.operand(0))) {
      IrFunction function = factory.function();
      served.put(
          function.symbol(),
          function.withParameter(
              new Value.Register(NamePool.of(function).fresh("room"), IrType.PTR)));
      lifetimes.products(factory).forEach(this::serve);
    }
  }

  private IrFunction rewrite(IrFunction original) {
    IrFunction function = served.getOrDefault(original.symbol(), original);
    List<Instruction> local = Objects.requireNonNull(temporaries.get(original.name()));
    List<Instruction> returned =
        served.containsKey(original.symbol())
            ? lifetimes.products(Objects.requireNonNull(graph.defined(original.symbol())))
            : List.of();
    if (local.isEmpty()
        && returned.isEmpty()
        && original.instructions().noneMatch(this::callsServed)) {
      return original;
    }
    Map<Value, Value> objects = new HashMap<>();
    return Editor.rewrite(
            function,
            layout,
            (instruction, code) -> {
              Value room =
                  local.contains(instruction)
                      ? code.slot("object", room(instruction))
                      : returned.contains(instruction)
                          ? function.parameters().get(original.parameters().size())
                          : Value.NULL;
              if (callsServed(instruction)) {
                code.append(withRoom(instruction, room));
              } else if (!room.equals(Value.NULL)) {
                objects.put(
                    instruction.result(),
                    local.contains(instruction)
                        ? place(instruction, room, code)
                        : placeOrAllocate(instruction, room, code));
              }
              return callsServed(instruction) || !room.equals(Value.NULL);
            })
        .substitute(objects);
  }

  private boolean callsServed(Instruction instruction) {
    return instruction.operation() instanceof Operation.Call
        && served.containsKey(instruction.operand(0));
  }

  private Instruction withRoom(Instruction call, Value room) {
    Value factory = Objects.requireNonNull(served.get(call.operand(0))).symbol();
    return call.with(
        call.operation(),
        Stream.of(List.of(factory), call.operandsFrom(1), List.of(room))
            .flatMap(List::stream)
            .toList());
  }

  private Value place(Instruction allocation, Value room, FunctionBuilder code) {
    code.clear(room(allocation), room, Access.UNTYPED);
    return code.element(
        IrType.I8, room, Value.i32(((Operation.Allocate) allocation.operation()).header()));
  }

  private Value placeOrAllocate(Instruction allocation, Value room, FunctionBuilder code) {
    String frame = code.newLabel("new.frame");
    String heap = code.newLabel("new.heap");
    String end = code.newLabel("new.end");
    code.branch(code.compare(Relation.EQUAL, room, Value.NULL), heap, frame);
    code.begin(frame);
    Value placed = place(allocation, room, code);
    code.jump(end);
    code.begin(heap);
    Value allocated =
        code.yieldValue("new", IrType.PTR, allocation.operation(), allocation.operand(0));
    code.begin(end);
    return code.phi("new", List.of(Map.entry(frame, placed), Map.entry(heap, allocated)));
  }

  private IrType room(Instruction source) {
    return new IrType.Array(lifetimes.bytes(source) / Long.BYTES, IrType.I64);
  }
}
