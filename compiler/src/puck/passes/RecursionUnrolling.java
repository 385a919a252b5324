package puck.passes;

import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import puck.ir.Block;
import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.Operation;
import puck.ir.Operator;
import puck.ir.Value;
import puck.passes.analysis.Context;
import puck.passes.analysis.Uses;
import puck.passes.edit.Editor;
import puck.passes.edit.Inliner;

/**
 * Puts a small recursive function's body in place of its calls to itself, once. LLVM never does,
 * and in a recursion that branches, most calls only find that they have reached the end. Each frame
 * then serves two levels, and has no memory of its own, so the recursion needs no more stack.
 */
final class RecursionUnrolling {
  private static final int MOST_INSTRUCTIONS = 100;
  private static final int MOST_CALLS = 3;

  private RecursionUnrolling() {}

  static IrModule run(IrModule program, Context context) {
    return context.mayGrow ? context.map(program, function -> unroll(function, context)) : program;
  }

  private static IrFunction unroll(IrFunction function, Context context) {
    if (function.size() > MOST_INSTRUCTIONS
        || function.slotBytes(context.layout) > 0
        || function.traits().contains(IrFunction.Trait.KEEPS_FRAMES)
        || !Inliner.canInline(function)) {
      return function;
    }
    List<Instruction> calls =
        function
            .instructions()
            .filter(
                step ->
                    step.operation() instanceof Operation.Call call
                        && !call.indirect()
                        && step.operand(0).equals(function.symbol()))
            .toList();
    if (calls.isEmpty() || calls.size() > MOST_CALLS) {
      return function;
    }
    Uses uses = context.uses(function);
    if (calls.stream().noneMatch(a -> calls.stream().anyMatch(b -> uses.reaches(a, b)))) {
      return function;
    }
    IdentityHashMap<Instruction, IrFunction> chosen = new IdentityHashMap<>();
    calls.stream().filter(call -> !isLast(call, uses)).forEach(call -> chosen.put(call, function));
    return Inliner.inline(function, chosen, context.layout);
  }

  /**
   * Whether only a return follows, perhaps of a sum or a product. LLVM makes a loop of such a call.
   */
  private static boolean isLast(Instruction call, Uses uses) {
    Block block = uses.graph().block(uses.block(call));
    List<Instruction> rest = uses.after(call);
    Value result = call.result();
    if (rest.get(0).operation() instanceof Operation.Binary binary
        && (binary.operator() == Operator.ADD || binary.operator() == Operator.MULTIPLY)
        && Collections.frequency(rest.get(0).operands(), result) == 1) {
      result = rest.get(0).result();
      rest = rest.subList(1, rest.size());
    }
    for (Set<String> seen = new HashSet<>();
        rest.get(0).operation() instanceof Operation.Jump jump && seen.add(jump.target()); ) {
      String from = block.label();
      block = uses.graph().block(jump.target());
      for (Instruction phi : block.phis()) {
        result = Editor.incoming(phi, from).equals(result) ? phi.result() : result;
      }
      rest = block.instructions().subList(block.phis().size(), block.instructions().size());
    }
    return rest.get(0).operation() instanceof Operation.Return
        && (result == null || rest.get(0).operand(0).equals(result));
  }
}
