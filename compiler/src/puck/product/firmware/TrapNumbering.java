package puck.product.firmware;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import puck.ir.Fault;
import puck.ir.FunctionBuilder;
import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.Layout;
import puck.ir.Operation;
import puck.ir.Processor;
import puck.ir.RuntimeFunction;
import puck.ir.Signature;
import puck.ir.Value;
import puck.source.Span;

/**
 * For {@code --traps code}: puts a number in the place of each trap's file, line, column and
 * details. It runs after the passes, so that only the checks that are left get one.
 */
final class TrapNumbering {
  private final Layout layout;
  private final TrapTable table = new TrapTable();

  /** Without recursion the build proves that the stack suffices, and no function checks it. */
  private final boolean checksStack;

  private TrapNumbering(IrModule program, Layout layout) {
    this.layout = layout;
    this.checksStack = !isBounded(program);
  }

  static IrModule run(IrModule program, Layout layout) {
    TrapNumbering numbering = new TrapNumbering(program, layout);
    List<IrFunction> functions = program.functions().stream().map(numbering::rewrite).toList();
    return program.withContents(
        Stream.concat(program.globals().stream(), Stream.of(numbering.table.global())).toList(),
        program.descriptors(),
        functions);
  }

  /** Whether all calls are direct and none leads back, and every frame has a fixed size. */
  private static boolean isBounded(IrModule program) {
    Map<String, Set<String>> callees = new HashMap<>();
    for (IrFunction function : program.functions()) {
      if (function.instructions().anyMatch(TrapNumbering::hasUnknownDepth)) {
        return false;
      }
      callees.put(
          function.name(),
          function
              .instructions()
              .filter(step -> step.operation() instanceof Operation.Call)
              .map(call -> ((Value.Function) call.operand(0)).name())
              .collect(Collectors.toSet()));
    }
    // Takes away the functions that call none of those that are left.
    boolean shrinks = true;
    while (shrinks) {
      shrinks =
          callees.values().removeIf(called -> called.stream().noneMatch(callees::containsKey));
    }
    return callees.isEmpty();
  }

  private static boolean hasUnknownDepth(Instruction step) {
    return step.operation() instanceof Operation.Snapshot
        || (step.operation() instanceof Operation.Call
            && !(step.operand(0) instanceof Value.Function));
  }

  private IrFunction rewrite(IrFunction function) {
    IrFunction checked =
        checksStack
            ? Prologue.add(
                function, layout, code -> checkStack(code, function.span(), Value.i32(0)))
            : function;
    return checked
        .rewrite(step -> rewrite(step, function))
        .with(IrFunction.Trait.STACK_ASSURED, true);
  }

  private void checkStack(FunctionBuilder code, Span place, Value bytes) {
    Processor.checkStack(code, table.add(place, TrapTable.STACK), bytes);
  }

  private List<Instruction> rewrite(Instruction step, IrFunction function) {
    Operation operation = step.operation();
    if (operation instanceof Operation.Check check) {
      Value number = number(step, check.fault(), step.operandsFrom(1));
      return List.of(step.with(new Operation.Check(Fault.CODE), List.of(step.operand(0), number)));
    }
    if (operation instanceof Operation.Trap trap) {
      return trap.fault().equals(Fault.HALT) && step.operand(0) instanceof Value.Int status
          ? halt(step, status.value())
          : List.of(
              step.with(
                  new Operation.Trap(Fault.CODE),
                  List.of(number(step, trap.fault(), step.operands()))));
    }
    if (operation instanceof Operation.Allocate allocate) {
      List<Value> arguments = new ArrayList<>(site(table.add(step.span(), "")));
      arguments.addAll(
          List.of(
              step.operand(0), Value.i32(allocate.header()), Value.i32(allocate.traced() ? 1 : 0)));
      return List.of(call(step, "puck_allocate", arguments));
    }
    if (operation instanceof Operation.Snapshot) {
      List<Instruction> steps =
          new ArrayList<>(
              Prologue.of(
                  function,
                  layout,
                  code -> checkStack(code.at(step.span()), step.span(), step.operand(1))));
      steps.add(step);
      return steps;
    }
    return List.of(hasSite(step) ? withNumberedSite(step) : step);
  }

  private Value number(Instruction step, Fault fault, List<Value> details) {
    boolean hasCode = fault.equals(Fault.ASSERT_CODE) || fault.equals(Fault.HALT);
    String detail = hasCode && details.get(0) instanceof Value.Int code ? " " + code.value() : "";
    return Value.i32(table.add(step.span(), fault.name() + detail));
  }

  /** As puck_trap_halt does. */
  private List<Instruction> halt(Instruction step, long status) {
    Instruction stop =
        status == 0
            ? call(step, "puck_platform_exit", List.of(Value.i32(0)))
            : call(
                step,
                "puck_halt_code",
                List.of(
                    number(step, Fault.HALT, step.operands()),
                    Value.i32(status > 0 && status <= 255 ? status : TrapTable.STATUS)));
    return List.of(stop, step.with(new Operation.Unreachable(), List.of()));
  }

  private static boolean hasSite(Instruction step) {
    return step.operation() instanceof Operation.Call
        && step.operand(0) instanceof Value.Function callee
        && callee.runtime() != null
        && step.operands().size() > 3
        && step.operands().subList(1, 4).equals(FunctionBuilder.site(step.span()));
  }

  private Instruction withNumberedSite(Instruction call) {
    List<Value> operands = new ArrayList<>(List.of(call.operand(0)));
    operands.addAll(site(table.add(call.span(), "")));
    operands.addAll(call.operandsFrom(4));
    return call.with(call.operation(), operands);
  }

  private static List<Value> site(int number) {
    return List.of(Value.NULL, Value.i32(number), Value.i32(0));
  }

  private static Instruction call(Instruction step, String name, List<Value> arguments) {
    Value callee = RuntimeFunction.symbol(name, Signature.of(step.type(), arguments));
    return step.with(
        new Operation.Call(Set.of(), false, false),
        Stream.concat(Stream.of(callee), arguments.stream()).toList());
  }
}
