package puck.passes;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import puck.ir.Access;
import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.IrType;
import puck.ir.Layout;
import puck.ir.Operation;
import puck.ir.Value;

/** Puts a small object in its function's frame if no pointer to it outlives the function. */
final class StackAllocation {
  private static final int MOST_BYTES = 512;

  private final Layout layout;
  private final CallGraph graph;
  private final Escapes escapes;

  private StackAllocation(IrModule program, Layout layout) {
    this.layout = layout;
    this.graph = new CallGraph(program);
    this.escapes = new Escapes(graph);
  }

  static IrModule run(IrModule program, Layout layout) {
    return program.mapFunctions(new StackAllocation(program, layout)::rewrite);
  }

  private IrFunction rewrite(IrFunction function) {
    Uses uses = Objects.requireNonNull(graph.defined(function.symbol()));
    Set<Instruction> local =
        function
            .instructions()
            .filter(step -> step.operation() instanceof Operation.Allocate && fitsFrame(step, uses))
            .collect(Collectors.toSet());
    if (local.isEmpty()) {
      return function;
    }
    return Editor.rewrite(
        function,
        layout,
        (instruction, code) -> {
          if (!(instruction.operation() instanceof Operation.Allocate allocate
              && local.contains(instruction))) {
            return false;
          }
          IrType room =
              new IrType.Array(
                  (allocate.header() + ((Value.Int) instruction.operand(0)).value()) / Long.BYTES
                      + 1,
                  IrType.I64);
          Value object = code.slot("object", room);
          code.clear(room, object, Access.UNTYPED);
          code.append(
              instruction.with(
                  new Operation.Element(IrType.I8), List.of(object, Value.i32(allocate.header()))));
          return true;
        });
  }

  private boolean fitsFrame(Instruction allocation, Uses uses) {
    return allocation.operand(0) instanceof Value.Int size
        && size.value() >= 0
        && size.value() <= MOST_BYTES
        && escapes
            .follow(Objects.requireNonNull(allocation.result()), uses)
            .filter(
                holders ->
                    !uses.graph().repeats(uses.block(allocation))
                        || replacesPredecessor(allocation, holders, uses))
            .isPresent();
  }

  /** In a loop all objects share one place, so each must be out of reach when the next is made. */
  private static boolean replacesPredecessor(
      Instruction allocation, Escapes.Holders holders, Uses uses) {
    boolean storedAtOnce =
        uses.users(Objects.requireNonNull(allocation.result())).stream()
            .anyMatch(
                user ->
                    user.operation() instanceof Operation.Store
                        && holders.slots().contains(user.operand(0))
                        && uses.block(user).equals(uses.block(allocation)));
    return holders.slots().size() == 1
        && storedAtOnce
        && holders.registers().stream()
            .noneMatch(register -> livesAcross(register, allocation, uses));
  }

  private static boolean livesAcross(Value register, Instruction allocation, Uses uses) {
    return uses.dominates(Objects.requireNonNull(uses.definition(register)), allocation)
        && uses.users(register).stream()
            .anyMatch(
                user ->
                    !uses.dominates(user, allocation)
                        || !uses.block(user)
                            .equals(uses.block(Objects.requireNonNull(uses.definition(register)))));
  }
}
