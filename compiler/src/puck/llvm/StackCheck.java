package puck.llvm;

import java.util.List;
import puck.ir.FunctionBuilder;
import puck.ir.Instruction;
import puck.ir.IrFunction;
import puck.ir.Operation;
import puck.source.Span;

/**
 * A board has no guard page below its stack, so functions compare their frames with its limit. On
 * Linux a large frame could reach past the guard, so its pages are touched in order.
 *
 * <p>Newer versions of LLVM take a branch for the end of the prologue, and a debugger then stops
 * before the parameters are in place. So code for stepping calls the checks and does not inline
 * them, and has LLVM probe only large frames, since it probes an array's copy with a loop.
 */
final class StackCheck {
  /** A function this short that calls nothing needs less than the runtime sets aside. */
  private static final int SHORT_LEAF = 32;

  /** Well within the gap that Linux leaves below a stack. */
  private static final long LARGEST_UNPROBED = 64 << 10;

  private StackCheck() {}

  static boolean isNeeded(ModuleContext context, IrFunction function) {
    if (function.traits().contains(IrFunction.Trait.STACK_ASSURED)) {
      return false;
    }
    if (!context.layout.target().isBareMetal()) {
      return !context.layout.target().probesStack() && hasLargeFrame(context, function);
    }
    return function.size() > SHORT_LEAF
        || function.instructions().map(Instruction::operation).anyMatch(StackCheck::takesStack);
  }

  static boolean llvmProbesAll(ModuleContext context) {
    return context.layout.target().probesStack() && !context.stepped;
  }

  static boolean asksLlvmToProbe(ModuleContext context, IrFunction function) {
    return context.layout.target().probesStack()
        && context.stepped
        && hasLargeFrame(context, function);
  }

  private static boolean hasLargeFrame(ModuleContext context, IrFunction function) {
    return function.slotBytes(context.layout) > LARGEST_UNPROBED;
  }

  private static boolean takesStack(Operation operation) {
    return operation instanceof Operation.Slot
        || operation instanceof Operation.Call
        || operation instanceof Operation.Allocate;
  }

  /** Checks the function's own frame. */
  static String ofFrame(ModuleContext context, Span declaration) {
    if (!context.layout.target().isBareMetal()) {
      context.needHelper("frameProber", context.stepped);
      return context.templates.render("probeFrame");
    }
    return context.templates.render(
        "checkFrame", context.layout.target().architecture().name(), site(context, declaration));
  }

  /** The arguments with which a check names its place. */
  static List<Operand> site(ModuleContext context, Span span) {
    context.needHelper("stackChecker", context.stepped);
    return context.values.spell(FunctionBuilder.site(span).subList(0, 2));
  }
}
