package puck.passes.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.ir.Block;
import puck.ir.FlowGraph;
import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.IrType;
import puck.ir.NamePool;
import puck.ir.Operation;
import puck.ir.Value;
import puck.passes.analysis.Context;

/**
 * Turns the slots that are only loaded and stored into registers, so that other passes see values
 * and not memory. Phis go to the iterated dominance frontier, where the variable is live.
 */
public final class Promotion {
  /** A slot. The sets hold the numbers of blocks. */
  private static final class Variable {
    final String name;
    final IrType type;
    final BitSet storedIn = new BitSet();
    final BitSet readFirstIn = new BitSet();
    Value current;

    Variable(String name, IrType type) {
      this.name = name;
      this.type = type;
      this.current = new Value.Zero(type);
    }
  }

  private record Join(Variable variable, Value.Register result, Map<String, Value> incoming) {}

  /** What a variable was before a block changed it. */
  private record Change(String block, Variable variable, Value before) {}

  private final IrFunction function;
  private final Map<Value, Variable> variables;
  private final FlowGraph graph;
  private final Map<String, List<Join>> joins = new HashMap<>();
  private final Map<Value, Value> loaded = new HashMap<>();

  private Promotion(IrFunction function, Map<Value, Variable> variables) {
    this.function = function;
    this.variables = variables;
    this.graph = new FlowGraph(function);
  }

  public static IrModule run(IrModule program, Context context) {
    return context.map(program, function -> promote(function, context));
  }

  public static IrFunction promote(IrFunction function, Context context) {
    Map<Value, Variable> variables = candidates(function);
    return variables.isEmpty() ? function : new Promotion(function, variables).rewrite(context);
  }

  private static Map<Value, Variable> candidates(IrFunction function) {
    Map<Value, Variable> found = new LinkedHashMap<>();
    for (Instruction step : function.blocks().get(0).instructions()) {
      if (step.operation() instanceof Operation.Slot slot && slot.content().isScalar()) {
        String name = Objects.requireNonNull(step.result()).name();
        found.put(step.result(), new Variable(name.replace(".var", ""), slot.content()));
      }
    }
    // A debugger finds variables in their slots.
    if (function.debug() != null) {
      function.debug().variables().forEach(shown -> shown.values().forEach(found::remove));
    }
    for (Block block : function.blocks()) {
      for (Instruction step : block.instructions()) {
        for (int i = 0; i < step.operands().size() && !found.isEmpty(); i++) {
          Variable variable = found.get(step.operand(i));
          if (variable != null && (i > 0 || !movesWhole(step, variable.type))) {
            found.remove(step.operand(i));
          }
        }
      }
    }
    return found;
  }

  private static boolean movesWhole(Instruction step, IrType type) {
    return step.operation() instanceof Operation.Load load
        ? !load.access().isVolatile() && step.type().equals(type)
        : step.operation() instanceof Operation.Store store
            && !store.access().isVolatile()
            && step.operand(1).type().equals(type);
  }

  private @Nullable Variable accessed(Instruction step) {
    return step.operands().isEmpty() ? null : variables.get(step.operand(0));
  }

  private IrFunction rewrite(Context context) {
    findAccesses();
    List<List<Integer>> frontiers = frontiers();
    NamePool names = NamePool.of(function);
    for (Variable variable : variables.values()) {
      context.poll();
      placeJoins(variable, frontiers, names);
    }
    rename();
    return function
        .withBlocks(function.blocks().stream().map(this::withoutAccesses).toList())
        .substitute(loaded);
  }

  private void findAccesses() {
    for (int number = 0; number < graph.order().size(); number++) {
      for (Instruction step : graph.order().get(number).instructions()) {
        Variable variable = accessed(step);
        if (variable != null && !variable.storedIn.get(number)) {
          (step.result() == null ? variable.storedIn : variable.readFirstIn).set(number);
        }
      }
    }
  }

  /** For each block, the joins where its dominance ends. */
  private List<List<Integer>> frontiers() {
    List<List<Integer>> frontiers =
        Stream.<List<Integer>>generate(ArrayList::new).limit(graph.order().size()).toList();
    for (int join = 1; join < frontiers.size(); join++) {
      String label = graph.order().get(join).label();
      String above = graph.immediateDominator(label);
      for (String source : graph.predecessors(label)) {
        for (String on = source; !on.equals(above); on = graph.immediateDominator(on)) {
          List<Integer> frontier = frontiers.get(graph.number(on));
          if (!frontier.isEmpty() && frontier.get(frontier.size() - 1) == join) {
            break;
          }
          frontier.add(join);
        }
      }
    }
    return frontiers;
  }

  private void placeJoins(Variable variable, List<List<Integer>> frontiers, NamePool names) {
    BitSet wanted = new BitSet();
    Deque<Integer> pending = new ArrayDeque<>(variable.storedIn.stream().boxed().toList());
    while (!pending.isEmpty()) {
      for (int join : frontiers.get(pending.pop())) {
        if (!wanted.get(join)) {
          wanted.set(join);
          pending.push(join);
        }
      }
    }
    if (!wanted.isEmpty()) {
      wanted.and(liveOnEntry(variable));
    }
    for (int join : wanted.stream().toArray()) {
      Value.Register result = new Value.Register(names.fresh(variable.name), variable.type);
      joins
          .computeIfAbsent(graph.order().get(join).label(), label -> new ArrayList<>())
          .add(new Join(variable, result, new HashMap<>()));
    }
  }

  private BitSet liveOnEntry(Variable variable) {
    BitSet live = (BitSet) variable.readFirstIn.clone();
    Deque<Integer> pending = new ArrayDeque<>(live.stream().boxed().toList());
    while (!pending.isEmpty()) {
      for (String source : graph.predecessors(graph.order().get(pending.pop()).label())) {
        int number = graph.number(source);
        if (!live.get(number) && !variable.storedIn.get(number)) {
          live.set(number);
          pending.push(number);
        }
      }
    }
    return live;
  }

  private void rename() {
    Deque<Change> changes = new ArrayDeque<>();
    for (Block block : graph.dominatorOrder()) {
      String label = block.label();
      while (!changes.isEmpty() && !graph.dominates(changes.element().block(), label)) {
        Change undone = changes.pop();
        undone.variable().current = undone.before();
      }
      for (Join join : joinsOf(label)) {
        changes.push(assign(label, join.variable(), join.result()));
      }
      for (Instruction step : block.instructions()) {
        Variable variable = accessed(step);
        if (variable != null && step.result() == null) {
          changes.push(
              assign(label, variable, loaded.getOrDefault(step.operand(1), step.operand(1))));
        } else if (variable != null) {
          loaded.put(step.result(), valueOf(variable));
        }
      }
      for (String next : block.successors()) {
        joinsOf(next).forEach(join -> join.incoming().put(label, valueOf(join.variable())));
      }
    }
  }

  private static Change assign(String block, Variable variable, Value value) {
    Change change = new Change(block, variable, variable.current);
    variable.current = value;
    return change;
  }

  private static Value valueOf(Variable variable) {
    return variable.current instanceof Value.Zero && variable.type instanceof IrType.Int
        ? Value.integer(variable.type, 0)
        : variable.current;
  }

  private List<Join> joinsOf(String label) {
    return joins.getOrDefault(label, List.of());
  }

  private Block withoutAccesses(Block block) {
    List<Instruction> kept = new ArrayList<>();
    List<String> sources = graph.predecessors(block.label());
    for (Join join : joinsOf(block.label())) {
      Value[] values = sources.stream().map(join.incoming()::get).toArray(Value[]::new);
      kept.add(
          block.instructions().get(0).beside(join.result(), new Operation.Phi(sources), values));
    }
    for (Instruction step : block.instructions()) {
      if (accessed(step) == null && !variables.containsKey(step.result())) {
        kept.add(step);
      }
    }
    return new Block(block.label(), kept);
  }
}
