package puck.passes.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import puck.ir.Instruction;
import puck.ir.IrType;
import puck.ir.Layout;
import puck.ir.Operation;
import puck.ir.Value;

/**
 * Decides which new objects can live in a frame. A source is an instruction that yields a new
 * object: an allocation, or a call of a factory, which is a function that returns one and keeps no
 * pointer to it.
 */
public final class Lifetimes {
  /** The place for an object: whole words, with its header. */
  public record Room(long bytes, boolean traced) {
    static final Room NONE = new Room(0, false);

    Room or(Room other) {
      return new Room(Math.max(bytes, other.bytes), traced || other.traced);
    }
  }

  private static final int MOST_BYTES = 512;

  /** A frame that grew further could overflow a stack that the program otherwise fits. */
  private static final int MOST_FRAME_BYTES = 1024;

  private static final int MOST_FRAME_BYTES_ON_BOARDS = 128;

  /** Each costs a search of its function. */
  public static final int MOST_SOURCES = 200;

  private record Factory(List<Instruction> products, Room room) {}

  private final CallGraph graph;
  private final Escapes escapes;
  private final int frameBytes;
  private final Map<CallGraph.Node, Factory> factories = new HashMap<>();

  public Lifetimes(CallGraph graph, Escapes escapes, Context context) {
    this.graph = graph;
    this.escapes = escapes;
    this.frameBytes = context.isForBoard() ? MOST_FRAME_BYTES_ON_BOARDS : MOST_FRAME_BYTES;
    for (CallGraph.Node node : graph.calleesFirst()) {
      context.poll();
      if (node.isFunction() && canBeFactory(node)) {
        List<Instruction> products = findProducts(node);
        factories.put(
            node,
            new Factory(products, products.stream().map(this::room).reduce(Room.NONE, Room::or)));
      }
    }
  }

  /**
   * The sources whose objects the function no longer needs when it returns, smallest first, as far
   * as its frame has room. A frame that can recur has none.
   */
  public List<Instruction> temporaries(CallGraph.Node function) {
    List<Instruction> chosen = new ArrayList<>();
    long free = function.recurs() ? 0 : frameBytes;
    for (Instruction source :
        sources(function).sorted(Comparator.comparingLong(step -> room(step).bytes())).toList()) {
      if (room(source).bytes() <= free && isConfined(source, function, false)) {
        chosen.add(source);
        free -= room(source).bytes();
      }
    }
    return chosen;
  }

  /** The sources whose object a factory returns, at most one in any call. */
  public List<Instruction> products(CallGraph.Node function) {
    Factory factory = factories.get(function);
    return factory == null ? List.of() : factory.products();
  }

  /** Has no bytes if the instruction is no source. */
  public Room room(Instruction source) {
    if (source.operation() instanceof Operation.Allocate allocate) {
      return source.operand(0) instanceof Value.Int size
              && size.value() >= 0
              && size.value() <= MOST_BYTES
          ? new Room(
              Layout.roundUp(allocate.header() + Math.max(1, size.value()), Long.BYTES),
              allocate.traced())
          : Room.NONE;
    }
    Factory factory = factories.get(graph.callee(source));
    return factory == null ? Room.NONE : factory.room();
  }

  private List<Instruction> findProducts(CallGraph.Node function) {
    Uses uses = function.uses();
    List<Instruction> found = new ArrayList<>();
    for (Instruction source : sources(function).toList()) {
      if (isConfined(source, function, true)
          && found.stream()
              .noneMatch(other -> uses.reaches(other, source) || uses.reaches(source, other))) {
        found.add(source);
      }
    }
    return found;
  }

  /** A recursive function builds structures, of which only the root could be spared. */
  private boolean canBeFactory(CallGraph.Node function) {
    return function.function().symbol().signature().result().equals(IrType.PTR)
        && !graph.hasUnknownCallers(function)
        && !function.recurs();
  }

  private Stream<Instruction> sources(CallGraph.Node function) {
    return function.callees.stream()
        .map(site -> Objects.requireNonNull(site.step()))
        .filter(step -> room(step).bytes() > 0)
        .limit(MOST_SOURCES);
  }

  /** Whether only the function holds the object, and returns it or not as wanted. */
  private boolean isConfined(Instruction source, CallGraph.Node function, boolean returned) {
    return escapes
        .follow(Objects.requireNonNull(source.result()), function)
        .filter(
            holders ->
                holders.isReturned() == returned && !outlivesNext(source, holders, function.uses()))
        .isPresent();
  }

  /**
   * In a loop all objects of a source share one place, so each must be out of use before the next
   * is made.
   */
  private static boolean outlivesNext(Instruction source, Escapes.Holders holders, Uses function) {
    return function.graph().repeats(function.block(source))
        && holders.registers().stream().anyMatch(register -> function.isLive(register, source));
  }
}
