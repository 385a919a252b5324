package puck.passes;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
import puck.passes.analysis.CallGraph;
import puck.passes.analysis.Context;
import puck.passes.analysis.Escapes;
import puck.passes.analysis.Lifetimes;
import puck.passes.edit.Editor;

/**
 * Puts a small object in the frame of the last function that needs it. A factory gets one more
 * parameter for that: room for its product, or null if that must go to the heap.
 */
final class StackAllocation {
  private final Layout layout;
  private final CallGraph graph;
  private final Lifetimes lifetimes;

  /** The factories that some caller gives room, with their new parameter. */
  private final Map<CallGraph.Node, IrFunction> served = new HashMap<>();

  private final Set<Instruction> temporaries = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Instruction> products = Collections.newSetFromMap(new IdentityHashMap<>());

  private StackAllocation(IrModule program, Context context) {
    this.layout = context.layout;
    this.graph = new CallGraph(program, context);
    this.lifetimes = new Lifetimes(graph, new Escapes(graph, context), context);
    for (CallGraph.Node function : graph.functions()) {
      context.poll();
      temporaries.addAll(lifetimes.temporaries(function));
    }
    Deque<Instruction> pending = new ArrayDeque<>(temporaries);
    while (!pending.isEmpty()) {
      CallGraph.Node factory = graph.callee(pending.pop());
      if (factory != null && !served.containsKey(factory)) {
        IrFunction function = factory.function();
        Value.Register room = new Value.Register(NamePool.of(function).fresh("room"), IrType.PTR);
        served.put(factory, function.withParameter(room));
        products.addAll(lifetimes.products(factory));
        pending.addAll(lifetimes.products(factory));
      }
    }
  }

  static IrModule run(IrModule program, Context context) {
    return context.map(program, new StackAllocation(program, context)::rewrite);
  }

  private IrFunction rewrite(IrFunction original) {
    CallGraph.Node node = graph.of(original);
    if (node.callees.stream()
        .noneMatch(
            site ->
                served.containsKey(site.callee())
                    || temporaries.contains(site.step())
                    || products.contains(site.step()))) {
      return original;
    }
    IrFunction function = served.getOrDefault(node, original);
    Map<Value, Value> objects = new HashMap<>();
    return Editor.rewrite(
            function,
            layout,
            (instruction, code) -> {
              boolean local = temporaries.contains(instruction);
              Value room =
                  local
                      ? code.slot("object", room(instruction))
                      : products.contains(instruction)
                          ? function.parameters().get(original.parameters().size())
                          : Value.NULL;
              IrFunction factory = served.get(graph.callee(instruction));
              if (factory != null) {
                code.append(withRoom(instruction, factory, room));
              } else if (!room.equals(Value.NULL)) {
                objects.put(
                    instruction.result(),
                    local
                        ? place(instruction, room, code)
                        : placeOrAllocate(instruction, room, code));
              }
              return factory != null || !room.equals(Value.NULL);
            })
        .substitute(objects);
  }

  private static Instruction withRoom(Instruction call, IrFunction factory, Value room) {
    return call.with(
        call.operation(),
        Stream.of(List.<Value>of(factory.symbol()), call.operandsFrom(1), List.of(room))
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

  /** An empty array of pointers at its end says that it may hold some. */
  private IrType room(Instruction source) {
    Lifetimes.Room room = lifetimes.room(source);
    IrType words = new IrType.Array(room.bytes() / Long.BYTES, IrType.I64);
    return room.traced()
        ? new IrType.Struct(
            "puck-room-" + room.bytes(), List.of(words, new IrType.Array(0, IrType.PTR)))
        : words;
  }
}
