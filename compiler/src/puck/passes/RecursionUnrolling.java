package puck.passes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import puck.ir.Block;
import puck.ir.FunctionBuilder;
import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.Layout;
import puck.ir.Operation;
import puck.ir.Value;

/**
 * Puts a small recursive function's body in place of its calls to itself, once. LLVM never does,
 * and in a recursion that branches, most calls only find that they have reached the end.
 */
final class RecursionUnrolling {
  private static final int MOST_INSTRUCTIONS = 160;
  private static final int MOST_CALLS = 3;

  /** The frame grows with each copy, and with it the stack that a deep recursion needs. */
  private static final int MOST_SLOT_BYTES = 64;

  private RecursionUnrolling() {}

  static IrModule run(IrModule program, Layout layout) {
    return program.mapFunctions(function -> unroll(function, layout));
  }

  private static IrFunction unroll(IrFunction function, Layout layout) {
    List<Instruction> calls =
        function
            .instructions()
            .filter(
                step ->
                    step.operation() instanceof Operation.Call
                        && step.operand(0).equals(function.symbol()))
            .toList();
    // In a copy, a debugger would show the variables of the outer call.
    if (function.debug() != null
        || calls.isEmpty()
        || calls.size() > MOST_CALLS
        || !isSmall(function, layout)) {
      return function;
    }
    Uses uses = new Uses(function);
    // A last call that is in no loop is left for LLVM to turn into one.
    Instruction last = calls.get(calls.size() - 1);
    List<Instruction> chosen =
        calls.stream()
            .filter(call -> uses.graph().repeats(uses.block(call)) || uses.dominates(call, last))
            .toList();
    Map<Value, Value> results = new HashMap<>();
    return Editor.rewrite(
            function,
            layout,
            (instruction, code) -> {
              boolean replaced = chosen.contains(instruction);
              if (replaced) {
                inline(instruction, uses, code)
                    .ifPresent(result -> results.put(instruction.result(), result));
              }
              return replaced;
            })
        .substitute(results);
  }

  private static boolean isSmall(IrFunction function, Layout layout) {
    return function.size() <= MOST_INSTRUCTIONS
        && function.slotBytes(layout) <= MOST_SLOT_BYTES
        && !function.traits().contains(IrFunction.Trait.KEEPS_FRAMES)
        && function
            .instructions()
            .noneMatch(step -> step.operation() instanceof Operation.Snapshot);
  }

  /** The result, if the function has one. */
  private static Optional<Value> inline(Instruction call, Uses callee, FunctionBuilder code) {
    IrFunction function = callee.function();
    Map<Value, Value> values = new HashMap<>();
    IntStream.range(0, function.parameters().size())
        .forEach(i -> values.put(function.parameters().get(i), call.operand(i + 1)));
    Map<String, String> labels = new HashMap<>();
    function
        .blocks()
        .forEach(block -> labels.put(block.label(), code.newLabel(block.label() + ".inner")));
    String end = code.newLabel("inner.end");
    List<Map.Entry<String, Value>> results = new ArrayList<>();
    for (Block block : callee.graph().order()) {
      code.begin(Objects.requireNonNull(labels.get(block.label())));
      for (Instruction instruction : block.instructions()) {
        if (instruction.operation() instanceof Operation.Return) {
          instruction
              .operands()
              .forEach(
                  result ->
                      results.add(
                          Map.entry(code.currentLabel(), values.getOrDefault(result, result))));
          code.jump(end);
        } else {
          Editor.copy(Editor.relabel(instruction, labels), ".inner", values, code);
        }
      }
    }
    code.at(call.span()).begin(end);
    return results.isEmpty() ? Optional.empty() : Optional.of(code.phi("result", results));
  }
}
