package puck.passes;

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
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import puck.ir.Block;
import puck.ir.FlowGraph;
import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.Operation;
import puck.ir.Value;

/**
 * Where the registers of one function are defined and used, and which memory its addresses lie in.
 */
final class Uses {
  private record Position(String block, int index) {}

  private final IrFunction function;
  private final Map<String, Block> blocks = new HashMap<>();
  private final Map<Value, Instruction> definitions = new HashMap<>();
  private final Map<Value, List<Instruction>> users = new HashMap<>();
  private final IdentityHashMap<Instruction, Position> positions = new IdentityHashMap<>();
  private final Map<Value, Boolean> privacy = new HashMap<>();
  private @Nullable FlowGraph graph;

  Uses(IrFunction function) {
    this.function = function;
    for (Block block : function.blocks()) {
      blocks.put(block.label(), block);
      for (Instruction instruction : block.instructions()) {
        positions.put(instruction, new Position(block.label(), positions.size()));
        if (instruction.result() != null) {
          definitions.put(instruction.result(), instruction);
        }
        for (Value operand : instruction.operands()) {
          if (operand instanceof Value.Register) {
            users.computeIfAbsent(operand, key -> new ArrayList<>()).add(instruction);
          }
        }
      }
    }
  }

  IrFunction function() {
    return function;
  }

  FlowGraph graph() {
    if (graph == null) {
      graph = new FlowGraph(function);
    }
    return graph;
  }

  /** Null for a parameter or a constant. */
  @Nullable Instruction definition(Value value) {
    return definitions.get(value);
  }

  @Nullable Operation operation(Value value) {
    Instruction definition = definitions.get(value);
    return definition == null ? null : definition.operation();
  }

  List<Instruction> users(Value register) {
    return users.getOrDefault(register, List.of());
  }

  private Position position(Instruction instruction) {
    return Objects.requireNonNull(positions.get(instruction));
  }

  String block(Instruction instruction) {
    return position(instruction).block();
  }

  /** Whether every path to {@code later} passes {@code earlier} first. */
  boolean dominates(Instruction earlier, Instruction later) {
    Position a = position(earlier);
    Position b = position(later);
    return a.block().equals(b.block())
        ? a.index() < b.index()
        : graph().dominates(a.block(), b.block());
  }

  /**
   * Whether some path from just after {@code start} comes to a wanted instruction before a stopping
   * one.
   */
  boolean reaches(Instruction start, Predicate<Instruction> wanted, Predicate<Instruction> stops) {
    List<Instruction> first = Objects.requireNonNull(blocks.get(block(start))).instructions();
    Set<String> seen = new HashSet<>();
    Deque<List<Instruction>> pending =
        new ArrayDeque<>(List.of(first.subList(first.indexOf(start) + 1, first.size())));
    while (!pending.isEmpty()) {
      for (Instruction step : pending.pop()) {
        if (wanted.test(step)) {
          return true;
        }
        if (stops.test(step)) {
          break;
        }
        if (step.operation() instanceof Operation.Terminator end) {
          end.successors().stream()
              .filter(seen::add)
              .forEach(
                  next -> pending.push(Objects.requireNonNull(blocks.get(next)).instructions()));
        }
      }
    }
    return false;
  }

  /**
   * Whether a register that no phi uses has a value at an instruction which that or a later one may
   * use.
   */
  boolean isLive(Value register, Instruction at) {
    Position here = position(at);
    Position start = position(Objects.requireNonNull(definition(register)));
    Set<String> seen = new HashSet<>();
    Deque<Position> pending =
        new ArrayDeque<>(users(register).stream().map(this::position).toList());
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
            .forEach(block -> pending.push(new Position(block, Integer.MAX_VALUE)));
      }
    }
    return false;
  }

  /** The address of the whole variable or object that an address lies in. */
  Value root(Value address) {
    Instruction definition = definitions.get(address);
    boolean isPart =
        definition != null
            && (definition.operation() instanceof Operation.Field
                || definition.operation() instanceof Operation.Element);
    return definition != null && isPart ? root(definition.operand(0)) : address;
  }

  /** Whether an address is that of a slot which only this function's own instructions can reach. */
  boolean isPrivate(Value address) {
    return operation(address) instanceof Operation.Slot
        && privacy.computeIfAbsent(address, this::isOnlyAccessed);
  }

  private boolean isOnlyAccessed(Value address) {
    return users(address).stream()
        .allMatch(
            user -> {
              Operation use = user.operation();
              if (use instanceof Operation.Field || use instanceof Operation.Element) {
                return isOnlyAccessed(Objects.requireNonNull(user.result()));
              }
              return use instanceof Operation.Store
                  ? !user.operand(1).equals(address)
                  : use instanceof Operation.Load
                      || use instanceof Operation.Copy
                      || use instanceof Operation.Clear;
            });
  }
}
