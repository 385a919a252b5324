package puck.passes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
  private final Map<Value, Instruction> definitions = new HashMap<>();
  private final Map<Value, List<Instruction>> users = new HashMap<>();
  private final IdentityHashMap<Instruction, Position> positions = new IdentityHashMap<>();
  private final Map<Value, Boolean> privacy = new HashMap<>();
  private @Nullable FlowGraph graph;

  Uses(IrFunction function) {
    this.function = function;
    for (Block block : function.blocks()) {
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

  String block(Instruction instruction) {
    return Objects.requireNonNull(positions.get(instruction)).block();
  }

  /** Whether every path to {@code later} passes {@code earlier} first. */
  boolean dominates(Instruction earlier, Instruction later) {
    Position a = Objects.requireNonNull(positions.get(earlier));
    Position b = Objects.requireNonNull(positions.get(later));
    return a.block().equals(b.block())
        ? a.index() < b.index()
        : graph().dominates(a.block(), b.block());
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
