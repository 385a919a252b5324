package puck.passes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import puck.ir.Block;
import puck.ir.Effect;
import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.IrType;
import puck.ir.Operation;
import puck.ir.Value;
import puck.passes.analysis.CallGraph;
import puck.passes.analysis.Context;
import puck.passes.analysis.PointerFlow;
import puck.passes.analysis.Uses;

/**
 * Keeps objects in the collector's sight. Of an object that is indexed, LLVM may keep only an
 * address outside it, such as "base less 4". So a pointer that may come to be indexed is needed as
 * it is after the last collection before each use. And since LLVM could dissolve a variable that
 * holds such a pointer, that variable has to stay in memory.
 */
final class BasePointers {
  /** No target takes a constant offset apart that is smaller than this. */
  private static final int NEAR = 512;

  private final Context context;
  private final CallGraph graph;
  private final Set<CallGraph.Node> collecting;
  private final Map<CallGraph.Node, List<Value>> indexed = new HashMap<>();
  private final Set<PointerFlow.Point> holders;

  private BasePointers(IrModule program, Context context) {
    this.context = context;
    this.graph = new CallGraph(program, context);
    this.collecting =
        graph.reaching(
            graph.calleesFirst().stream()
                .filter(node -> node == graph.collector || graph.isOpaque(node))
                .toList());
    PointerFlow flow = new PointerFlow(program, graph, context);
    List<PointerFlow.Point> starts = new ArrayList<>();
    List<PointerFlow.Point> read = new ArrayList<>();
    for (CallGraph.Node function : graph.functions()) {
      function.function().instructions().forEach(step -> note(function, step, starts, read));
    }
    for (PointerFlow.Point point : flow.sources(starts, false)) {
      if (point.value() instanceof Value.Register register) {
        indexed.computeIfAbsent(point.function(), key -> new ArrayList<>()).add(register);
        Instruction definition = point.function().uses().definition(register);
        if (definition != null && definition.operation() instanceof Operation.Load) {
          read.add(new PointerFlow.Point(point.function(), definition.operand(0)));
        }
      }
    }
    this.holders = flow.sources(read, true);
  }

  static IrModule run(IrModule program, Context context) {
    BasePointers pass = new BasePointers(program, context);
    Set<Value> held =
        pass.holders.stream().map(PointerFlow.Point::value).collect(Collectors.toSet());
    IrModule kept = context.map(program, pass::rewrite);
    return kept.withContents(
        kept.globals().stream()
            .map(
                global ->
                    held.contains(global.symbol())
                            && !global.readOnly()
                            && context.layout.hasPointers(global.symbol().content())
                        ? global.withExported(true)
                        : global)
            .toList(),
        kept.descriptors(),
        kept.functions());
  }

  private void note(
      CallGraph.Node function,
      Instruction step,
      List<PointerFlow.Point> starts,
      List<PointerFlow.Point> read) {
    if (isFar(step)) {
      starts.add(new PointerFlow.Point(function, step.operand(0)));
    } else if (collectsInC(function, step)) {
      step.operands().stream()
          .filter(operand -> operand instanceof Value.Register && operand.type().equals(IrType.PTR))
          .forEach(operand -> starts.add(new PointerFlow.Point(function, operand)));
    }
    if (copiesPointers(step)) {
      Uses.pointers(step, Effect.Use.READ)
          .forEach(source -> read.add(new PointerFlow.Point(function, source)));
    }
  }

  private boolean isFar(Instruction step) {
    if (step.operation() instanceof Operation.Element element) {
      long size = context.layout.size(element.element());
      return !(step.operand(1) instanceof Value.Int index)
          || Math.abs((double) index.value() * size) >= NEAR;
    }
    return step.operation() instanceof Operation.Field field
        && context.layout.offset(field.struct(), field.index()) >= NEAR;
  }

  /** C's compiler may do the same with an argument. */
  private boolean collectsInC(CallGraph.Node function, Instruction step) {
    CallGraph.Node target = graph.target(function, step);
    return step.operation() instanceof Operation.Call
        && (target == graph.outside || target == graph.collector);
  }

  private boolean copiesPointers(Instruction step) {
    return step.operation() instanceof Operation.Copy copy
        ? mayHavePointers(copy.content())
        : step.operation() instanceof Operation.Snapshot snapshot
            && mayHavePointers(snapshot.content());
  }

  private boolean mayHavePointers(IrType content) {
    return content.equals(IrType.VOID) || context.layout.hasPointers(content);
  }

  private IrFunction rewrite(IrFunction function) {
    CallGraph.Node node = graph.of(function);
    if (!collecting.contains(node)) {
      return function;
    }
    Placement placement = new Placement(node);
    for (Value pointer : indexed.getOrDefault(node, List.of())) {
      context.poll();
      if (node.uses().root(pointer).equals(pointer)
          && !(node.uses().operation(pointer) instanceof Operation.Slot)) {
        placement.cover(pointer);
      }
    }
    placement.pinVariables();
    function.blocks().forEach(placement::settleJoins);
    return placement.rewrite();
  }

  /** Where one function has to keep which pointers. */
  private final class Placement {
    private final CallGraph.Node function;
    private final Uses uses;

    /** The instructions that may collect, by block and index. */
    private final Map<String, TreeMap<Integer, Instruction>> collections = new HashMap<>();

    private final IdentityHashMap<Instruction, Set<Value>> keptAfter = new IdentityHashMap<>();

    Placement(CallGraph.Node function) {
      this.function = function;
      this.uses = function.uses();
      for (CallGraph.Site site : function.callees) {
        if (collecting.contains(site.callee())) {
          Instruction step = Objects.requireNonNull(site.step());
          collections
              .computeIfAbsent(uses.block(step), key -> new TreeMap<>())
              .put(uses.position(step).index(), step);
        }
      }
    }

    /**
     * Walks back from each use to the collections before it. One that is covered covers those
     * before.
     */
    void cover(Value base) {
      Deque<Uses.Position> pending = new ArrayDeque<>();
      findUses(base, false, pending);
      Instruction definition = uses.definition(base);
      Uses.Position start = definition == null ? null : uses.position(definition);
      Set<String> seen = new HashSet<>();
      while (!pending.isEmpty()) {
        Uses.Position use = pending.pop();
        int first = start != null && start.block().equals(use.block()) ? start.index() : -1;
        TreeMap<Integer, Instruction> inBlock = collections.get(use.block());
        Map.Entry<Integer, Instruction> last =
            inBlock == null ? null : inBlock.lowerEntry(use.index());
        if (last != null && last.getKey() > first) {
          keep(last.getValue(), base);
        } else if (first < 0) {
          uses.graph().predecessors(use.block()).stream()
              .filter(seen::add)
              .forEach(block -> pending.push(Uses.Position.endOf(block)));
        }
      }
    }

    private void findUses(Value address, boolean far, Deque<Uses.Position> found) {
      for (Instruction user : uses.users(address)) {
        if (Uses.isPart(user)) {
          findUses(Objects.requireNonNull(user.result()), far || isFar(user), found);
        } else if (user.effect().kind().isAtMost(Effect.Kind.REPORTS)) {
          if (far || handsOn(user, address)) {
            found.addAll(uses.placesOfUse(address, user));
          }
        } else {
          // A function of the program looks after an address that lies within the object.
          Uses.Position at = uses.position(user);
          boolean during = far || collectsInC(function, user);
          found.add(new Uses.Position(at.block(), at.index() + (during ? 1 : 0)));
        }
      }
    }

    private boolean handsOn(Instruction user, Value address) {
      return user.operation() instanceof Operation.Phi
          || Uses.pointers(user, Effect.Use.PASSED).contains(address)
          || Uses.pointers(user, Effect.Use.KEPT).contains(address);
    }

    /** Once its address is known elsewhere, LLVM must leave a variable up to date at each call. */
    void pinVariables() {
      List<Instruction> entry = function.function().blocks().get(0).instructions();
      Instruction lastSlot =
          entry.stream()
              .filter(step -> step.operation() instanceof Operation.Slot)
              .reduce(entry.get(0), (earlier, later) -> later);
      for (Instruction step : function.function().instructions().toList()) {
        boolean isSlot =
            step.operation() instanceof Operation.Slot slot && mayHavePointers(slot.content());
        Value address = step.result();
        if (address != null
            && (isSlot || copiesPointers(step))
            && holders.contains(new PointerFlow.Point(function, address))) {
          keep(isSlot ? lastSlot : step, address);
        }
      }
    }

    /**
     * Where the addresses of elements join, the result is a base in its turn, so it must exist
     * there.
     */
    void settleJoins(Block block) {
      List<Instruction> phis = block.phis();
      for (Instruction phi : phis) {
        if (phi.operands().stream().anyMatch(this::isFarPart)) {
          keep(phis.get(phis.size() - 1), Objects.requireNonNull(phi.result()));
        }
      }
    }

    private boolean isFarPart(Value address) {
      Instruction definition = uses.definition(address);
      return definition != null
          && Uses.isPart(definition)
          && (isFar(definition) || isFarPart(definition.operand(0)));
    }

    private void keep(Instruction after, Value pointer) {
      keptAfter.computeIfAbsent(after, key -> new LinkedHashSet<>()).add(pointer);
    }

    IrFunction rewrite() {
      return function
          .function()
          .rewrite(
              step -> {
                List<Instruction> steps = new ArrayList<>(List.of(step));
                keptAfter
                    .getOrDefault(step, Set.of())
                    .forEach(kept -> steps.add(step.beside(null, new Operation.Keep(), kept)));
                return steps;
              });
    }
  }
}
