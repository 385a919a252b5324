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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import puck.ir.Access;
import puck.ir.Block;
import puck.ir.Fault;
import puck.ir.FlowGraph;
import puck.ir.Instruction;
import puck.ir.Intrinsic;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.IrType;
import puck.ir.Operation;
import puck.ir.Operator;
import puck.ir.Relation;
import puck.ir.Value;
import puck.passes.analysis.Context;
import puck.passes.analysis.Interval;
import puck.passes.analysis.IntervalRules;
import puck.passes.analysis.Uses;
import puck.passes.edit.Cleanup;
import puck.passes.edit.Folding;

/**
 * Finds the interval that each integer lies in, from how it is computed and from the branches and
 * checks before it. A check that cannot fail goes, and a division or a shift that needs no care for
 * signs becomes a plain one. Nothing is assumed about what a variable in memory holds.
 */
final class Ranges {
  /** What a block changed, until the walk leaves the blocks that it dominates. */
  private record Change(String block, Value value, @Nullable Interval before) {}

  private record Arithmetic(Operator operator, List<Value> operands) {}

  /** After these, the values that go round loops are given up. */
  private static final int MOST_ROUNDS = 5;

  /** How far back a value is computed anew from what has been learnt of its operands. */
  private static final int DEPTH = 2;

  private final Uses function;
  private final Map<Value, Interval> known = new HashMap<>();
  private final Deque<Change> changes = new ArrayDeque<>();

  /** The test for overflow that goes with some arithmetic. */
  private final Map<Arithmetic, Instruction> overflows = new HashMap<>();

  /** What reaches each phi in this walk, and what is taken to reach it along back edges. */
  private final Map<Value, Interval> arriving = new HashMap<>();

  private final Map<Value, Interval> assumed = new HashMap<>();
  private final Map<Value, Interval> returning = new HashMap<>();
  private final IdentityHashMap<Instruction, List<Instruction>> rewritten = new IdentityHashMap<>();

  /** Where each phi has the value for each block, since a CASE may have thousands. */
  private final IdentityHashMap<Operation, Map<String, Integer>> edges = new IdentityHashMap<>();

  private String block = "";

  private Ranges(Uses function) {
    this.function = function;
  }

  static IrModule run(IrModule program, Context context) {
    return context.map(
        program,
        function ->
            function.debug() == null && function.instructions().anyMatch(Ranges::mayImprove)
                ? new Ranges(context.uses(function)).rewrite(context)
                : function);
  }

  private static boolean mayImprove(Instruction step) {
    return step.operation() instanceof Operation.Apply
        || (step.operation() instanceof Operation.Check check && !check.fault().equals(Fault.NIL));
  }

  private IrFunction rewrite(Context context) {
    walk();
    for (int round = 1; widen(round >= MOST_ROUNDS); round++) {
      context.poll();
      walk();
    }
    // What holds for more than can come back holds for what does.
    if (!assumed.equals(returning)) {
      assumed.putAll(returning);
      walk();
    }
    return rewritten.isEmpty()
        ? function.function()
        : Cleanup.of(
            function.function().rewrite(step -> rewritten.getOrDefault(step, List.of(step))));
  }

  /** Moves each bound that proved too tight to the end of its type. Tells whether there was one. */
  private boolean widen(boolean givesUp) {
    boolean changed = false;
    for (Map.Entry<Value, Interval> entry : returning.entrySet()) {
      Value phi = entry.getKey();
      Interval all = Interval.all(phi.type());
      Interval old =
          assumed
              .getOrDefault(phi, Interval.EMPTY)
              .hull(arriving.getOrDefault(phi, Interval.EMPTY));
      Interval found = entry.getValue();
      changed |= !old.contains(found);
      if (givesUp || (old.isEmpty() && !found.isEmpty())) {
        assumed.put(phi, all);
      } else if (!old.contains(found)) {
        assumed.put(
            phi,
            new Interval(
                found.low() < old.low() ? all.low() : old.low(),
                found.high() > old.high() ? all.high() : old.high()));
      }
    }
    return changed;
  }

  private void walk() {
    known.clear();
    changes.clear();
    arriving.clear();
    returning.clear();
    rewritten.clear();
    FlowGraph graph = function.graph();
    Set<String> visited = new HashSet<>();
    for (Block each : graph.dominatorOrder()) {
      block = each.label();
      visited.add(block);
      while (!changes.isEmpty() && !graph.dominates(changes.element().block(), block)) {
        undo();
      }
      List<String> sources = graph.predecessors(block);
      if (sources.size() == 1) {
        follow(graph.block(sources.get(0)).terminator(), block);
      }
      each.instructions().forEach(this::visit);
      for (String next : new LinkedHashSet<>(each.successors())) {
        leave(each, graph.block(next), visited.contains(next) ? returning : arriving);
      }
    }
  }

  private void leave(Block from, Block to, Map<Value, Interval> phis) {
    int mark = changes.size();
    if (!to.phis().isEmpty()) {
      follow(from.terminator(), to.label());
    }
    for (Instruction phi : to.phis()) {
      if (IntervalRules.tracks(phi.type())) {
        phis.merge(phi.result(), of(incoming(phi, from.label()), DEPTH), Interval::hull);
      }
    }
    while (changes.size() > mark) {
      undo();
    }
  }

  private Value incoming(Instruction phi, String source) {
    List<String> sources = ((Operation.Phi) phi.operation()).predecessors();
    Map<String, Integer> indices =
        edges.computeIfAbsent(
            phi.operation(),
            key ->
                IntStream.range(0, sources.size())
                    .boxed()
                    .collect(Collectors.toMap(sources::get, index -> index, Math::min)));
    return phi.operand(Objects.requireNonNull(indices.get(source)));
  }

  private void follow(Instruction terminator, String target) {
    if (terminator.operation() instanceof Operation.Branch branch
        && !branch.ifTrue().equals(branch.ifFalse())) {
      learn(terminator.operand(0), branch.ifTrue().equals(target), DEPTH);
    }
  }

  private void visit(Instruction step) {
    Operation operation = step.operation();
    if (operation instanceof Operation.Check || operation instanceof Operation.Assume) {
      if (operation instanceof Operation.Check && holds(step.operand(0))) {
        rewritten.put(step, List.of());
      }
      learn(step.operand(0), true, DEPTH);
    } else if (operation instanceof Operation.Branch) {
      Interval condition = of(step.operand(0), DEPTH);
      if (condition.low() == condition.high()) {
        rewritten.put(
            step, List.of(step.with(operation, List.of(Folding.truth(condition.low() != 0)))));
      }
    } else if (IntervalRules.tracks(step.type())) {
      Value result = Objects.requireNonNull(step.result());
      known.put(
          result,
          operation instanceof Operation.Phi
              ? arriving
                  .getOrDefault(result, Interval.EMPTY)
                  .hull(assumed.getOrDefault(result, Interval.EMPTY))
              : compute(step, 0));
      if (operation instanceof Operation.Apply apply) {
        simplify(step, apply.intrinsic());
      }
    }
  }

  private boolean holds(Value condition) {
    return of(condition, DEPTH).equals(IntervalRules.TRUE);
  }

  private void simplify(Instruction step, Intrinsic intrinsic) {
    Operator tested = IntervalRules.OVERFLOWS.get(intrinsic);
    if (tested != null) {
      overflows.put(new Arithmetic(tested, step.operands()), step);
    }
    if (step.operands().size() != 2 || !IntervalRules.tracks(step.operand(0).type())) {
      return;
    }
    Interval right = of(step.operand(1), 1);
    boolean isPlain = of(step.operand(0), 1).isNatural() && right.low() > 0;
    boolean isCount = right.isNatural() && right.high() < ((IrType.Int) step.type()).bits();
    Operator plain =
        switch (intrinsic) {
          case FLOOR_DIV -> isPlain ? Operator.UNSIGNED_QUOTIENT : null;
          case FLOOR_MOD -> isPlain ? Operator.UNSIGNED_REMAINDER : null;
          case ARITHMETIC_SHIFT, LOGICAL_SHIFT -> isCount ? Operator.SHIFT_LEFT : null;
          default -> null;
        };
    if (plain != null) {
      rewritten.put(step, List.of(step.with(new Operation.Binary(plain), step.operands())));
    }
  }

  private Interval of(Value value, int depth) {
    Long number = Folding.number(value);
    if (number != null) {
      return Interval.of(number);
    }
    Interval found = known.get(value);
    found = found == null ? Interval.all(value.type()) : found;
    Instruction definition = depth == 0 ? null : function.definition(value);
    return definition == null || definition.operation() instanceof Operation.Phi
        ? found
        : found.intersect(compute(definition, depth - 1));
  }

  private Interval compute(Instruction step, int depth) {
    if (step.type().equals(IrType.I32) && Access.HEADER.equals(Uses.access(step))) {
      return new Interval(0, Integer.MAX_VALUE);
    }
    List<Interval> operands = new ArrayList<>();
    for (Value operand : step.operands()) {
      if (!IntervalRules.tracks(operand.type())) {
        return Interval.all(step.type());
      }
      operands.add(of(operand, depth));
    }
    Instruction overflow =
        !overflows.isEmpty() && step.operation() instanceof Operation.Binary binary
            ? overflows.get(new Arithmetic(binary.operator(), step.operands()))
            : null;
    return IntervalRules.of(
        step,
        operands,
        overflow != null
            && function.dominates(overflow, step)
            && IntervalRules.FALSE.equals(known.get(overflow.result())));
  }

  private void learn(Value condition, boolean holds, int depth) {
    narrow(condition, holds ? IntervalRules.TRUE : IntervalRules.FALSE);
    Instruction test = function.definition(condition);
    if (test == null || depth < 0) {
      return;
    }
    if (test.operation() instanceof Operation.Compare compare
        && IntervalRules.tracks(test.operand(0).type())) {
      Relation relation = holds ? compare.relation() : compare.relation().negated();
      Interval left = of(test.operand(0), 1);
      Interval right = of(test.operand(1), 1);
      narrow(test.operand(0), left.where(relation, right));
      narrow(test.operand(1), right.where(relation.swapped(), left));
    } else if (test.operation() instanceof Operation.Binary binary) {
      if (binary.operator() == Operator.XOR && test.operand(1).equals(Value.TRUE)) {
        learn(test.operand(0), !holds, depth - 1);
      } else if (binary.operator() == (holds ? Operator.AND : Operator.OR)) {
        test.operands().forEach(part -> learn(part, holds, depth - 1));
      }
    }
  }

  /** A check of a range tests the value less the lower bound, so that says as much of the value. */
  private void narrow(Value value, Interval interval) {
    if (!(value instanceof Value.Register)) {
      return;
    }
    Interval both = of(value, 0).intersect(interval);
    changes.push(new Change(block, value, known.put(value, both)));
    Instruction definition = function.definition(value);
    if (definition != null
        && definition.operation() instanceof Operation.Binary binary
        && binary.operator() == Operator.SUBTRACT
        && definition.operand(1) instanceof Value.Int offset
        && !both.isEmpty()) {
      Interval whole = both.exactly(Operator.ADD, Interval.of(offset.value()));
      Value operand = definition.operand(0);
      if (whole != null
          && Interval.all(value.type()).contains(whole)
          && operand instanceof Value.Register) {
        changes.push(
            new Change(block, operand, known.put(operand, of(operand, 0).intersect(whole))));
      }
    }
  }

  private void undo() {
    Change change = changes.pop();
    if (change.before() == null) {
      known.remove(change.value());
    } else {
      known.put(change.value(), change.before());
    }
  }
}
