package puck.passes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.IrType;
import puck.ir.Operation;
import puck.ir.Value;

/**
 * Decides which new objects can live in a frame. A source is an instruction that yields a new
 * object: an allocation, or a call of a factory, which is a function that returns one and keeps no
 * pointer to it.
 */
final class Lifetimes {
  private static final int MOST_BYTES = 512;

  private final CallGraph graph;
  private final Escapes escapes;
  private final Map<String, List<Instruction>> products = new HashMap<>();

  Lifetimes(CallGraph graph) {
    this.graph = graph;
    this.escapes = new Escapes(graph);
  }

  /** The sources whose objects the function no longer needs when it returns. */
  List<Instruction> temporaries(Uses function) {
    return sources(function, false);
  }

  /**
   * The sources whose object a factory returns, at most one in any call. Empty for any other
   * function.
   */
  List<Instruction> products(Uses function) {
    // While it is being looked at, a function is no factory for those that it calls.
    List<Instruction> known = products.putIfAbsent(function.function().name(), List.of());
    if (known != null) {
      return known;
    }
    List<Instruction> found = new ArrayList<>();
    for (Instruction source :
        canBeFactory(function.function()) ? sources(function, true) : List.<Instruction>of()) {
      if (found.stream()
          .noneMatch(
              other ->
                  function.reaches(other, source::equals, step -> false)
                      || function.reaches(source, other::equals, step -> false))) {
        found.add(source);
      }
    }
    products.put(function.function().name(), found);
    return found;
  }

  /** With its header; 0 if the instruction is no source. */
  long bytes(Instruction source) {
    if (source.operation() instanceof Operation.Allocate allocate) {
      return source.operand(0) instanceof Value.Int size
              && size.value() >= 0
              && size.value() <= MOST_BYTES
          ? allocate.header() + size.value() + 1
          : 0;
    }
    Uses callee =
        source.operation() instanceof Operation.Call && source.type().equals(IrType.PTR)
            ? graph.defined(source.operand(0))
            : null;
    return callee == null ? 0 : products(callee).stream().mapToLong(this::bytes).max().orElse(0);
  }

  /** A recursive function builds structures, of which only the root could be spared. */
  private boolean canBeFactory(IrFunction function) {
    return !graph.hasUnknownCallers(function)
        && function.instructions().noneMatch(step -> step.operands().contains(function.symbol()));
  }

  private List<Instruction> sources(Uses function, boolean returned) {
    return function
        .function()
        .instructions()
        .filter(
            source ->
                bytes(source) > 0
                    && escapes
                        .follow(Objects.requireNonNull(source.result()), function)
                        .filter(
                            holders ->
                                holders.isReturned() == returned
                                    && !outlivesNext(source, holders, function))
                        .isPresent())
        .toList();
  }

  /**
   * In a loop all objects of a source share one place, so each must be out of use before the next
   * is made.
   */
  private static boolean outlivesNext(Instruction source, Escapes.Holders holders, Uses function) {
    if (!function.graph().repeats(function.block(source))) {
      return false;
    }
    Predicate<Value> isReadLater =
        slot ->
            function.reaches(
                source,
                step -> step.operation() instanceof Operation.Load && step.operand(0).equals(slot),
                step ->
                    step.operation() instanceof Operation.Store && step.operand(0).equals(slot));
    Predicate<Value> isUsedLater =
        register ->
            source.operands().contains(register)
                || (!register.equals(source.result())
                    && function.reaches(
                        source,
                        step -> step.operands().contains(register),
                        step -> register.equals(step.result())));
    return holders.slots().stream().anyMatch(isReadLater)
        || holders.registers().stream().anyMatch(isUsedLater);
  }
}
