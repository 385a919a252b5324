package puck.passes;

import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.IrType;
import puck.ir.Operation;
import puck.ir.Relation;
import puck.ir.Value;
import puck.passes.analysis.Context;
import puck.passes.analysis.Uses;
import puck.passes.loops.Loop;

/**
 * Keeps vector instructions out of a recursion that has no long loop. A search that backtracks
 * reads a few elements just after storing one of them, and a wide load has to wait for a narrow
 * store.
 */
final class ScalarRecursion {
  private static final int MOST_BLOCKS = 40;
  private static final int LONGEST_SHORT_LOOP = 16;

  private ScalarRecursion() {}

  static IrModule run(IrModule program, Context context) {
    return context.map(
        program,
        function ->
            isSearch(function, context) ? function.with(IrFunction.Trait.SCALAR, true) : function);
  }

  private static boolean isSearch(IrFunction function, Context context) {
    if (function
            .instructions()
            .noneMatch(
                step ->
                    step.operation() instanceof Operation.Call
                        && step.operand(0).equals(function.symbol()))
        || function.instructions().anyMatch(ScalarRecursion::gainsFromVectors)) {
      return false;
    }
    Uses uses = context.uses(function);
    return Loop.innermost(uses.graph(), MOST_BLOCKS).stream()
        .allMatch(
            loop ->
                isShort(loop, uses)
                    || loop.instructions().stream()
                        .anyMatch(step -> step.operation() instanceof Operation.Call));
  }

  private static boolean gainsFromVectors(Instruction step) {
    return step.type() instanceof IrType.Real
        || step.operation() instanceof Operation.Copy
        || step.operation() instanceof Operation.Clear
        || step.operation() instanceof Operation.Snapshot;
  }

  /**
   * As far as one can tell from its last test, which compares the counter with a small constant.
   */
  private static boolean isShort(Loop loop, Uses uses) {
    Instruction last = uses.graph().block(loop.latch()).terminator();
    Instruction test =
        last.operation() instanceof Operation.Branch ? uses.definition(last.operand(0)) : null;
    return test != null
        && test.operation() instanceof Operation.Compare compare
        && compare.relation() == Relation.LESS
        && test.operand(1) instanceof Value.Int limit
        && limit.value() <= LONGEST_SHORT_LOOP;
  }
}
