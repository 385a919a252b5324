package puck.product.firmware;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.IrType;
import puck.ir.Layout;
import puck.ir.Operation;
import puck.ir.Processor;
import puck.ir.Signature;
import puck.ir.TypeDescriptor;
import puck.ir.Value;

/**
 * Tells whether an interrupt can change which objects are reachable. If not, the collector need not
 * hold interrupts back.
 */
final class HandlerEffects {
  private final Layout layout;
  private final Map<String, IrFunction> functions = new HashMap<>();

  /** Those whose address the program takes. */
  private final Set<Value> values = new HashSet<>();

  private final Set<Value> methods = new HashSet<>();
  private final Deque<Value> pending = new ArrayDeque<>();

  private HandlerEffects(IrModule program, Layout layout) {
    this.layout = layout;
    for (IrFunction function : program.functions()) {
      functions.put(function.name(), function);
      function
          .instructions()
          .flatMap(
              step ->
                  step.operandsFrom(step.operation() instanceof Operation.Call ? 1 : 0).stream())
          .filter(Value.Function.class::isInstance)
          .forEach(values::add);
    }
    program.descriptors().stream()
        .flatMap(TypeDescriptor::references)
        .filter(Value.Function.class::isInstance)
        .forEach(methods::add);
  }

  /**
   * Besides those in the table, a handler is any procedure that C can call, and any that the
   * program could have written into a table of its own.
   */
  static boolean storePointers(
      IrModule program, Collection<Value.Function> inTable, Layout layout) {
    HandlerEffects effects = new HandlerEffects(program, layout);
    effects.pending.addAll(inTable);
    program.functions().stream()
        .filter(function -> function.traits().contains(IrFunction.Trait.HANDLER))
        .forEach(function -> effects.pending.add(function.symbol()));
    if (program.functions().stream().anyMatch(HandlerEffects::exposesCode)) {
      effects.follow(new Signature(IrType.VOID, List.of()), effects.values);
    }
    return effects.anyStores();
  }

  /**
   * Whether it may apply SYSTEM.ADR, VAL or PUT to a procedure. The library's inner modules take
   * only the addresses of data.
   */
  private static boolean exposesCode(IrFunction function) {
    if (function.name().startsWith("Puck")) {
      return false;
    }
    Set<Value> data = new HashSet<>();
    for (Instruction step : function.instructions().toList()) {
      Operation operation = step.operation();
      if (operation instanceof Operation.Slot
          || operation instanceof Operation.Field
          || operation instanceof Operation.Element) {
        data.add(step.result());
      } else if (operation instanceof Operation.Convert
          || (operation instanceof Operation.Store store && store.access().region() == null)) {
        Value exposed = step.operand(step.operands().size() - 1);
        if (exposed.type().equals(IrType.PTR)
            && !(exposed instanceof Value.Global)
            && !data.contains(exposed)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean anyStores() {
    Set<Value> seen = new HashSet<>();
    while (!pending.isEmpty()) {
      Value.Function next = (Value.Function) pending.pop();
      IrFunction function = functions.get(next.name());
      if (seen.add(next) && (function == null ? !isHarmless(next) : stores(function))) {
        return true;
      }
    }
    return false;
  }

  /** The runtime moves pointers only for Pascal's files, and C may do anything. */
  private static boolean isHarmless(Value.Function outside) {
    return Processor.of(outside).isPresent()
        || outside.name().matches("puck_(?!pascal_(put|get|reset|rewrite|buffer|bind)$).*")
        || isArithmetic(outside.signature());
  }

  private static boolean isArithmetic(Signature signature) {
    return signature.result() instanceof IrType.Real
        && !signature.parameters().isEmpty()
        && signature.parameters().stream().allMatch(IrType.Real.class::isInstance);
  }

  private boolean stores(IrFunction function) {
    Set<Value> frame =
        function
            .instructions()
            .filter(step -> step.operation() instanceof Operation.Slot)
            .map(Instruction::result)
            .collect(Collectors.toCollection(HashSet::new));
    for (Instruction step : function.instructions().toList()) {
      Operation operation = step.operation();
      if (operation instanceof Operation.Call) {
        call(step);
      } else if (operation instanceof Operation.Field || operation instanceof Operation.Element) {
        if (frame.contains(step.operand(0))) {
          frame.add(step.result());
        }
      } else if (movesPointer(step) && !frame.contains(step.operand(0))) {
        return true;
      }
    }
    return false;
  }

  /** Storing a constant, such as NIL, can hide no object. */
  private boolean movesPointer(Instruction step) {
    if (step.operation() instanceof Operation.Copy copy) {
      return copy.content().equals(IrType.VOID) || layout.hasPointers(copy.content());
    }
    return step.operation() instanceof Operation.Store
        && step.operand(1).type().equals(IrType.PTR)
        && !(step.operand(1) instanceof Value.Constant);
  }

  private void call(Instruction step) {
    if (step.operand(0) instanceof Value.Function) {
      pending.add(step.operand(0));
    } else {
      Signature signature =
          new Signature(step.type(), step.operandsFrom(1).stream().map(Value::type).toList());
      follow(signature, values);
      follow(signature, methods);
    }
  }

  private void follow(Signature signature, Set<Value> candidates) {
    candidates.stream()
        .filter(value -> ((Value.Function) value).signature().equals(signature))
        .forEach(pending::add);
  }
}
