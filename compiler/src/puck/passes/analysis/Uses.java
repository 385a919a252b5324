package puck.passes.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import puck.ir.Access;
import puck.ir.Block;
import puck.ir.Effect;
import puck.ir.FlowGraph;
import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.IrType;
import puck.ir.Operation;
import puck.ir.Value;

/**
 * Where the registers of one function are defined and used, and which memory its addresses lie in.
 */
public final class Uses {
  /** Just before the instruction at an index of a block. */
  public record Position(String block, int index) {
    public static Position endOf(String block) {
      return new Position(block, Integer.MAX_VALUE);
    }
  }

  private final IrFunction function;

  private final Map<Value, Instruction> definitions = new HashMap<>();
  private final Map<Value, List<Instruction>> users = new HashMap<>();
  private final IdentityHashMap<Instruction, Position> positions = new IdentityHashMap<>();
  private final Map<Value, Boolean> privacy = new HashMap<>();
  private final Map<String, Set<String>> following = new HashMap<>();
  private @Nullable FlowGraph graph;

  @SuppressWarnings("ReferenceEquality")
  public Uses(IrFunction function) {
    this.function = function;
    for (Block block : function.blocks()) {
      int index = 0;
      for (Instruction instruction : block.instructions()) {
        positions.put(instruction, new Position(block.label(), index++));
        if (instruction.result() != null) {
          definitions.put(instruction.result(), instruction);
        }
        for (Value operand : instruction.operands()) {
          if (operand instanceof Value.Register) {
            List<Instruction> known = users.computeIfAbsent(operand, key -> new ArrayList<>(2));
            if (known.isEmpty() || known.get(known.size() - 1) != instruction) {
              known.add(instruction);
            }
          }
        }
      }
    }
  }

  public IrFunction function() {
    return function;
  }

  public FlowGraph graph() {
    if (graph == null) {
      graph = new FlowGraph(function);
    }
    return graph;
  }

  /** Null for a parameter or a constant. */
  public @Nullable Instruction definition(Value value) {
    return definitions.get(value);
  }

  public @Nullable Operation operation(Value value) {
    Instruction definition = definitions.get(value);
    return definition == null ? null : definition.operation();
  }

  public List<Instruction> users(Value register) {
    return users.getOrDefault(register, List.of());
  }

  public Position position(Instruction instruction) {
    return Objects.requireNonNull(positions.get(instruction));
  }

  public String block(Instruction instruction) {
    return position(instruction).block();
  }

  /** Whether every path to {@code later} passes {@code earlier} first. */
  public boolean dominates(Instruction earlier, Instruction later) {
    Position a = position(earlier);
    Position b = position(later);
    return a.block().equals(b.block())
        ? a.index() < b.index()
        : graph().dominates(a.block(), b.block());
  }

  /** The rest of an instruction's block. */
  public List<Instruction> after(Instruction step) {
    List<Instruction> all = graph().block(block(step)).instructions();
    return all.subList(position(step).index() + 1, all.size());
  }

  /** Whether one instruction can run after another. */
  public boolean reaches(Instruction earlier, Instruction later) {
    Position a = position(earlier);
    Position b = position(later);
    return (a.block().equals(b.block()) && a.index() < b.index())
        || following.computeIfAbsent(a.block(), this::blocksAfter).contains(b.block());
  }

  private Set<String> blocksAfter(String start) {
    Set<String> seen = new HashSet<>();
    Deque<String> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      graph().block(pending.pop()).successors().stream().filter(seen::add).forEach(pending::push);
    }
    return seen;
  }

  /** Where an instruction needs a register. A phi does so at the ends of the blocks before it. */
  public List<Position> placesOfUse(Value register, Instruction user) {
    if (!(user.operation() instanceof Operation.Phi phi)) {
      return List.of(position(user));
    }
    return IntStream.range(0, user.operands().size())
        .filter(i -> user.operand(i).equals(register))
        .mapToObj(i -> Position.endOf(phi.predecessors().get(i)))
        .toList();
  }

  /** Whether a register has a value at an instruction which that or a later one may use. */
  boolean isLive(Value register, Instruction at) {
    Position here = position(at);
    Position start = position(Objects.requireNonNull(definition(register)));
    Set<String> seen = new HashSet<>();
    Deque<Position> pending = new ArrayDeque<>();
    users(register).forEach(user -> pending.addAll(placesOfUse(register, user)));
    while (!pending.isEmpty()) {
      Position end = pending.pop();
      boolean defines = end.block().equals(start.block());
      if (end.block().equals(here.block())
          && here.index() <= end.index()
          && (!defines || start.index() < here.index())) {
        return true;
      }
      if (!defines) {
        graph().predecessors(end.block()).stream()
            .filter(seen::add)
            .forEach(block -> pending.push(Position.endOf(block)));
      }
    }
    return false;
  }

  /** The addresses among an instruction's operands that it uses in one way. */
  public static List<Value> pointers(Instruction step, Effect.Use use) {
    List<Value> found = List.of();
    for (int i = step.operation() instanceof Operation.Call ? 1 : 0;
        i < step.operands().size();
        i++) {
      if (step.operand(i).type().equals(IrType.PTR) && step.use(i) == use) {
        found = found.isEmpty() ? new ArrayList<>() : found;
        found.add(step.operand(i));
      }
    }
    return found;
  }

  /** Null unless the instruction is a load or a store. */
  public static @Nullable Access access(Instruction step) {
    return step.operation() instanceof Operation.Load load
        ? load.access()
        : step.operation() instanceof Operation.Store store ? store.access() : null;
  }

  /** Whether an instruction yields the address of a part of what its first operand points to. */
  public static boolean isPart(Instruction step) {
    return step.operation() instanceof Operation.Field
        || step.operation() instanceof Operation.Element;
  }

  /** The address of the whole variable or object that an address lies in. */
  public Value root(Value address) {
    Instruction definition = definitions.get(address);
    return definition != null && isPart(definition) ? root(definition.operand(0)) : address;
  }

  /** Whether an address is that of a slot which only this function's own instructions can reach. */
  public boolean isPrivate(Value address) {
    return operation(address) instanceof Operation.Slot
        && privacy.computeIfAbsent(address, this::isOnlyAccessed);
  }

  private boolean isOnlyAccessed(Value address) {
    return users(address).stream()
        .allMatch(
            user ->
                isPart(user)
                    ? isOnlyAccessed(Objects.requireNonNull(user.result()))
                    : !pointers(user, Effect.Use.KEPT).contains(address)
                        && !pointers(user, Effect.Use.PASSED).contains(address));
  }
}
