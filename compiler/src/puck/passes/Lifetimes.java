package puck.passes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.IrType;
import puck.ir.Layout;
import puck.ir.Operation;
import puck.ir.Value;

/**
 * Decides which new objects can live in a frame. A source is an instruction that yields a new
 * object: an allocation, or a call of a factory, which is a function that returns one and keeps no
 * pointer to it.
 */
final class Lifetimes {
  private static final int MOST_BYTES = 512;

  /** A frame that grew further could overflow a stack that the program otherwise fits. */
  private static final int MOST_FRAME_BYTES = 1024;

  private static final int MOST_FRAME_BYTES_ON_BOARDS = 128;

  private final CallGraph graph;
  private final Escapes escapes;
  private final int frameBytes;
  private final Map<String, List<Instruction>> products = new HashMap<>();

  Lifetimes(CallGraph graph, Layout layout) {
    this.graph = graph;
    this.frameBytes = layout.target().isBareMetal() ? MOST_FRAME_BYTES_ON_BOARDS : MOST_FRAME_BYTES;
    this.escapes = new Escapes(graph);
  }

  /**
   * The sources whose objects the function no longer needs when it returns, smallest first, as far
   * as its frame has room.
   */
  List<Instruction> temporaries(Uses function) {
    List<Instruction> chosen = new ArrayList<>();
    long free = frameBytes;
    for (Instruction source :
        sources(function).sorted(Comparator.comparingLong(this::bytes)).toList()) {
      if (bytes(source) <= free && isConfined(source, function, false)) {
        chosen.add(source);
        free -= bytes(source);
      }
    }
    return chosen;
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
        canBeFactory(function.function()) ? sources(function).toList() : List.<Instruction>of()) {
      if (isConfined(source, function, true)
          && found.stream()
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

  /** With its header, in whole units of a room; 0 if the instruction is no source. */
  long bytes(Instruction source) {
    if (source.operation() instanceof Operation.Allocate allocate) {
      return source.operand(0) instanceof Value.Int size
              && size.value() >= 0
              && size.value() <= MOST_BYTES
          ? Layout.roundUp(allocate.header() + Math.max(1, size.value()), Long.BYTES)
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
    return function.symbol().signature().result().equals(IrType.PTR)
        && !graph.hasUnknownCallers(function)
        && function.instructions().noneMatch(step -> step.operands().contains(function.symbol()));
  }

  private Stream<Instruction> sources(Uses function) {
    return function.function().instructions().filter(step -> bytes(step) > 0);
  }

  /** Whether only the function holds the object, and returns it or not as wanted. */
  private boolean isConfined(Instruction source, Uses function, boolean returned) {
    return escapes
        .follow(Objects.requireNonNull(source.result()), function)
        .filter(
            holders -> holders.isReturned() == returned && !outlivesNext(source, holders, function))
        .isPresent();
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
    return holders.slots().stream().anyMatch(isReadLater)
        || holders.registers().stream().anyMatch(register -> function.isLive(register, source));
  }
}
