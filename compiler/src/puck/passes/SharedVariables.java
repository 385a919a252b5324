package puck.passes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import puck.ir.Access;
import puck.ir.Effect;
import puck.ir.GlobalVariable;
import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.IrType;
import puck.ir.Operation;
import puck.ir.Signature;
import puck.ir.Value;
import puck.passes.analysis.CallGraph;
import puck.passes.analysis.Context;
import puck.passes.analysis.Memory;
import puck.passes.analysis.Provenance;
import puck.passes.analysis.Uses;

/**
 * On a board, makes the accesses volatile that an interrupt handler may share, so that a loop which
 * waits for a change reads memory each time round. Any procedure that is used as a value may have
 * been installed as a handler, and C may have handlers of its own.
 */
final class SharedVariables {
  private static final Signature HANDLER = new Signature(IrType.VOID, List.of());

  /** How a handler reads or writes some memory. */
  private record Touch(Access access, IrType type, boolean writes) {
    static Touch of(Instruction step, int operand) {
      if (step.operation() instanceof Operation.Load load) {
        return new Touch(load.access(), step.type(), false);
      }
      return step.operation() instanceof Operation.Store store
          ? new Touch(store.access(), step.operand(1).type(), true)
          : new Touch(Access.UNTYPED, IrType.VOID, step.use(operand) == Effect.Use.WRITTEN);
    }

    boolean conflicts(Touch other) {
      return (writes || other.writes) && access.mayOverlap(type, other.access, other.type);
    }
  }

  private final CallGraph graph;
  private final Provenance provenance;
  private final Set<Memory> own;
  private final Set<Memory> shared = new HashSet<>();
  private final Set<Touch> touches = new HashSet<>();
  private final Set<Touch> heapTouches = new HashSet<>();

  /** Whether a handler may use any address that the program has let go of. */
  private final boolean followsAddresses;

  private SharedVariables(IrModule program, Context context) {
    graph = new CallGraph(program, context);
    provenance = new Provenance(graph, context);
    // The handlers of a module that is compiled alone may be in any other.
    own =
        program.globals().stream()
            .filter(global -> context.closedWorld || global.readOnly())
            .map(global -> new Memory.Named(global.symbol().name()))
            .collect(Collectors.toSet());
    List<CallGraph.Node> handlers = new ArrayList<>(graph.listed());
    graph.values().stream()
        .filter(value -> graph.usesC() || value.function().symbol().signature().equals(HANDLER))
        .forEach(handlers::add);
    graph.functions().stream()
        .filter(node -> node.function().traits().contains(IrFunction.Trait.HANDLER))
        .forEach(handlers::add);
    graph.functions().stream()
        .filter(node -> node.function().traits().contains(IrFunction.Trait.HANDLER))
        .forEach(handlers::add);
    graph.reachedFrom(handlers).stream().filter(CallGraph.Node::isFunction).forEach(this::share);
    followsAddresses = graph.usesC() || shared.contains(Memory.Kind.ANYWHERE);
    if (!context.closedWorld) {
      touches.add(new Touch(Access.UNTYPED, IrType.VOID, true));
      heapTouches.addAll(touches);
    }
    if (followsAddresses) {
      graph.functions().forEach(this::shareLeaks);
    }
    program.globals().stream()
        .filter(GlobalVariable::readOnly)
        .forEach(global -> shared.remove(new Memory.Named(global.symbol().name())));
  }

  static IrModule run(IrModule program, Context context) {
    return context.isForBoard()
        ? context.map(program, new SharedVariables(program, context)::rewrite)
        : program;
  }

  private void share(CallGraph.Node handler) {
    for (Instruction step : handler.function().instructions().toList()) {
      for (int operand : accessed(step).toArray()) {
        Set<Memory> places = provenance.of(step.operand(operand), handler);
        // Device registers are no variables of the program.
        if (!isVolatile(step) || !places.contains(Memory.Kind.ANYWHERE)) {
          shared.addAll(places);
          if (!Set.of(Memory.Kind.LOCAL).containsAll(places)) {
            touches.add(Touch.of(step, operand));
          }
          if (places.contains(Memory.Kind.HEAP) || places.contains(Memory.Kind.ANYWHERE)) {
            heapTouches.add(Touch.of(step, operand));
          }
        } else if (!isFixedAddress(step.operand(operand), handler.uses())) {
          shared.add(Memory.Kind.ANYWHERE);
        }
      }
      // A variable that is passed to a function with unknown callers is out of sight there.
      Uses.pointers(step, Effect.Use.KEPT)
          .forEach(address -> shared.addAll(named(address, handler)));
    }
  }

  private void shareLeaks(CallGraph.Node function) {
    for (Instruction step : function.function().instructions().toList()) {
      CallGraph.Node callee = graph.callee(step);
      if (callee == null || graph.hasUnknownCallers(callee)) {
        for (Value address : Uses.pointers(step, Effect.Use.KEPT)) {
          shared.addAll(named(address, function));
          if (letsGo(step) && provenance.of(address, function).contains(Memory.Kind.HEAP)) {
            heapTouches.add(new Touch(Access.UNTYPED, IrType.VOID, true));
          }
        }
      }
    }
  }

  private List<Memory> named(Value address, CallGraph.Node function) {
    return provenance.of(address, function).stream()
        .filter(Memory.Named.class::isInstance)
        .toList();
  }

  /**
   * Whether an instruction hands its addresses to C, or makes numbers or untagged pointers of them.
   */
  private boolean letsGo(Instruction step) {
    if (step.operation() instanceof Operation.Call) {
      return step.operand(0) instanceof Value.Function callee
          && callee.runtime() == null
          && graph.callee(step) == null;
    }
    return step.operation() instanceof Operation.Convert
        || (step.operation() instanceof Operation.Store store && store.access().region() == null);
  }

  private IrFunction rewrite(IrFunction function) {
    CallGraph.Node node = graph.of(function);
    Set<Value> leakedSlots =
        function
            .instructions()
            .filter(step -> followsAddresses && letsGo(step))
            .flatMap(step -> Uses.pointers(step, Effect.Use.KEPT).stream())
            .map(node.uses()::root)
            .filter(root -> node.uses().operation(root) instanceof Operation.Slot)
            .collect(Collectors.toSet());
    return function.rewrite(
        step ->
            accessed(step)
                    .anyMatch(
                        operand ->
                            leakedSlots.contains(node.uses().root(step.operand(operand)))
                                || isShared(step, operand, node))
                ? protect(step)
                : List.of(step));
  }

  private boolean isShared(Instruction step, int operand, CallGraph.Node function) {
    Uses uses = function.uses();
    // A copy of what is shared lies behind a fence, and so stays a copy.
    if (uses.operation(uses.root(step.operand(operand))) instanceof Operation.Snapshot) {
      return false;
    }
    Touch touch = Touch.of(step, operand);
    for (Memory memory : provenance.of(step.operand(operand), function)) {
      boolean found =
          memory instanceof Memory.Named
              ? shared.contains(memory) || !own.contains(memory)
              : memory == Memory.Kind.HEAP
                  ? heapTouches.stream().anyMatch(touch::conflicts)
                  : memory == Memory.Kind.ANYWHERE
                      && (graph.usesC() || touches.stream().anyMatch(touch::conflicts));
      if (found) {
        return true;
      }
    }
    return false;
  }

  /** The operands whose memory an instruction reads or writes. Tags and lengths never change. */
  private static IntStream accessed(Instruction step) {
    Access access = Uses.access(step);
    return Access.HEADER.equals(access) || Access.FRAME.equals(access)
        ? IntStream.empty()
        : IntStream.range(0, step.operands().size())
            .filter(i -> step.operand(i).type().equals(IrType.PTR))
            .filter(i -> step.use(i) == Effect.Use.READ || step.use(i) == Effect.Use.WRITTEN);
  }

  private static boolean isVolatile(Instruction step) {
    Access access = Uses.access(step);
    return access != null && access.isVolatile();
  }

  private static boolean isFixedAddress(Value address, Uses uses) {
    Instruction definition = uses.definition(uses.root(address));
    return definition != null
        && definition.operation() instanceof Operation.Convert
        && definition.operand(0) instanceof Value.Int;
  }

  /** Without a region, so that later passes take the access to overlap everything. */
  private static List<Instruction> protect(Instruction step) {
    Access access = Uses.access(step);
    if (access == null) {
      return List.of(
          step.beside(null, new Operation.Fence()), step, step.beside(null, new Operation.Fence()));
    }
    Access volatileForm = new Access(null, true, access.unaligned());
    return List.of(
        step.with(
            step.result() == null
                ? new Operation.Store(volatileForm)
                : new Operation.Load(volatileForm),
            step.operands()));
  }
}
