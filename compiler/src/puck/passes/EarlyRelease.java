package puck.passes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.ir.Block;
import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.IrType;
import puck.ir.NamePool;
import puck.ir.Operation;
import puck.ir.RuntimeFunction;
import puck.ir.Signature;
import puck.ir.Value;
import puck.passes.analysis.CallGraph;
import puck.passes.analysis.Context;
import puck.passes.analysis.Escapes;
import puck.passes.analysis.Lifetimes;
import puck.passes.analysis.Uses;
import puck.passes.edit.Editor;

/**
 * Gives an object back to the collector where it provably dies, if it is too large for a frame or
 * its size is not known before the run. Its memory is then used again while the cache still has it.
 */
final class EarlyRelease {
  /** Smaller objects come from free lists so cheaply that a call would cost more. */
  private static final int LEAST_BYTES = 256;

  private final CallGraph graph;
  private final Escapes escapes;

  /**
   * The functions that always return an object which nothing else holds, with the size of its
   * header.
   */
  private final Map<CallGraph.Node, Integer> makers = new HashMap<>();

  private EarlyRelease(IrModule program, Context context) {

    this.graph = new CallGraph(program, context);
    this.escapes = new Escapes(graph, context);
    graph.calleesFirst().stream().filter(CallGraph.Node::isFunction).forEach(this::noteMaker);
  }

  static IrModule run(IrModule program, Context context) {
    // Only a closed world is sure to be linked with the runtime that it was compiled for.
    return context.closedWorld
            && context.mayGrow
            && program.functions().stream()
                .flatMap(IrFunction::instructions)
                .anyMatch(EarlyRelease::isWorthReleasing)
        ? context.map(program, new EarlyRelease(program, context)::rewrite)
        : program;
  }

  private static boolean isWorthReleasing(Instruction step) {
    return step.operation() instanceof Operation.Allocate
        && !(step.operand(0) instanceof Value.Int size && size.value() < LEAST_BYTES);
  }

  /** Null unless the instruction yields a new object. */
  private @Nullable Integer header(Instruction source) {
    return source.operation() instanceof Operation.Allocate allocate && isWorthReleasing(source)
        ? Integer.valueOf(allocate.header())
        : makers.get(graph.callee(source));
  }

  private void noteMaker(CallGraph.Node function) {
    if (!function.function().symbol().signature().result().equals(IrType.PTR)) {
      return;
    }
    Set<Optional<Integer>> headers = new HashSet<>();
    for (Block block : function.function().blocks()) {
      if (block.terminator().operation() instanceof Operation.Return) {
        Value result = block.terminator().operand(0);
        Instruction source = function.uses().definition(result);
        headers.add(
            Optional.ofNullable(source)
                .map(this::header)
                .filter(unused -> escapes.follow(result, function).isPresent()));
      }
    }
    if (headers.size() == 1) {
      headers.iterator().next().ifPresent(header -> makers.put(function, header));
    }
  }

  private IrFunction rewrite(IrFunction function) {
    CallGraph.Node node = graph.of(function);
    Deaths deaths = new Deaths(node);
    node.callees.stream()
        .map(site -> Objects.requireNonNull(site.step()))
        .filter(step -> header(step) != null)
        .limit(Lifetimes.MOST_SOURCES)
        .forEach(
            source ->
                escapes
                    .follow(Objects.requireNonNull(source.result()), node)
                    .filter(holders -> !holders.isReturned())
                    .ifPresent(holders -> deaths.add(source, holders.registers())));
    return deaths.rewrite();
  }

  private record Edge(String from, String to) {}

  /** Where the objects of one function are last used. */
  private final class Deaths {
    private final Uses uses;
    private final IdentityHashMap<Instruction, List<Instruction>> after = new IdentityHashMap<>();
    private final Map<Edge, List<Instruction>> along = new LinkedHashMap<>();

    Deaths(CallGraph.Node function) {
      uses = function.uses();
    }

    /** Without a phi among the holders, the source dominates every use of its latest object. */
    void add(Instruction source, Set<Value> holders) {
      if (holders.stream().anyMatch(holder -> uses.operation(holder) instanceof Operation.Phi)) {
        return;
      }
      Map<String, Instruction> lastUses = new LinkedHashMap<>(Map.of(uses.block(source), source));
      for (Value holder : holders) {
        for (Instruction user : uses.users(holder)) {
          lastUses.merge(uses.block(user), user, (a, b) -> uses.dominates(a, b) ? b : a);
        }
      }
      Set<String> liveAtStart = new LinkedHashSet<>();
      Set<String> liveAtEnd = new LinkedHashSet<>();
      Deque<String> pending = new ArrayDeque<>(lastUses.keySet());
      while (!pending.isEmpty()) {
        String block = pending.pop();
        if (!block.equals(uses.block(source)) && liveAtStart.add(block)) {
          liveAtEnd.addAll(uses.graph().predecessors(block));
          pending.addAll(uses.graph().predecessors(block));
        }
      }
      lastUses.forEach(
          (block, last) -> {
            if (!liveAtEnd.contains(block) && !(last.operation() instanceof Operation.Terminator)) {
              after.computeIfAbsent(last, key -> new ArrayList<>()).add(release(source));
            }
          });
      for (String label : liveAtEnd) {
        Block block = uses.graph().block(label);
        for (String next : block.successors()) {
          // Not every way out needs one: what is not released is collected.
          if (!liveAtStart.contains(next)
              && block.terminator().operation() instanceof Operation.Branch) {
            along
                .computeIfAbsent(new Edge(label, next), key -> new ArrayList<>())
                .add(release(source));
          }
        }
      }
    }

    private Instruction release(Instruction source) {
      return source.beside(
          null,
          new Operation.Call(Set.of(), false, false),
          RuntimeFunction.symbol(
              "puck_release", new Signature(IrType.VOID, List.of(IrType.PTR, IrType.I32))),
          Objects.requireNonNull(source.result()),
          Value.i32(Objects.requireNonNull(header(source))));
    }

    IrFunction rewrite() {
      IrFunction function = uses.function();
      if (after.isEmpty() && along.isEmpty()) {
        return function;
      }
      NamePool names = NamePool.of(function);
      List<Block> added = new ArrayList<>();
      Map<String, Map<String, String>> targets = new HashMap<>();
      Map<String, Map<String, String>> sources = new HashMap<>();
      along.forEach(
          (edge, releases) -> {
            String label = names.fresh("release");
            Instruction jump =
                uses.graph()
                    .block(edge.from())
                    .terminator()
                    .beside(null, new Operation.Jump(edge.to()));
            added.add(new Block(label, Stream.concat(releases.stream(), Stream.of(jump)).toList()));
            targets.computeIfAbsent(edge.from(), key -> new HashMap<>()).put(edge.to(), label);
            sources.computeIfAbsent(edge.to(), key -> new HashMap<>()).put(edge.from(), label);
          });
      IrFunction released =
          function.rewrite(
              step ->
                  Stream.concat(Stream.of(step), after.getOrDefault(step, List.of()).stream())
                      .toList());
      return released.withBlocks(
          Stream.concat(
                  released.blocks().stream().map(block -> Editor.redirect(block, targets, sources)),
                  added.stream())
              .toList());
    }
  }
}
