package puck.passes;

import java.util.List;
import java.util.function.BiFunction;
import puck.ir.IrModule;
import puck.ir.Layout;
import puck.ir.Verifier;
import puck.passes.analysis.Context;
import puck.passes.edit.Promotion;
import puck.passes.loops.LoopVersioning;

/** The passes that make a linked program faster. None changes what it prints, or where it traps. */
public final class Optimizer {
  /**
   * What the passes may assume, and what they are to achieve.
   *
   * @param closedWorld no module is loaded later, so every type and every caller is known
   */
  public record Goals(boolean closedWorld, boolean mayGrow) {}

  private record Pass(String name, BiFunction<IrModule, Context, IrModule> run) {}

  private static final List<Pass> PASSES =
      List.of(
          new Pass("promotion", Promotion::run),
          new Pass("devirtualisation", Devirtualizer::run),
          new Pass("shared variables", SharedVariables::run),
          new Pass("copy elision", CopyElision::run),
          new Pass("procedure variables", ProcedureVariables::run),
          new Pass("inlining", Inlining::run),
          new Pass("stack allocation", StackAllocation::run),
          new Pass("endless recursion", EndlessRecursion::run),
          new Pass("loop versioning", LoopVersioning::run),
          new Pass("ranges", Ranges::run),
          new Pass("early release", EarlyRelease::run),
          new Pass("recursion unrolling", RecursionUnrolling::run),
          new Pass("scalar recursion", ScalarRecursion::run),
          new Pass("frame limits", FrameLimits::run),
          new Pass("base pointers", BasePointers::run));

  private Optimizer() {}

  /**
   * With Java's assertions on, as they are in the tests, the IR is verified after every pass.
   *
   * @param poll is called often, and may throw to cancel the work
   */
  public static IrModule run(IrModule linked, Layout layout, Goals goals, Runnable poll) {
    Context context = new Context(layout, goals.closedWorld(), goals.mayGrow(), Linker.ENTRY, poll);
    IrModule program = linked;
    for (Pass pass : PASSES) {
      program = pass.run().apply(program, context);
      if (Optimizer.class.desiredAssertionStatus()) {
        verify(program, pass);
      }
    }
    return program;
  }

  private static void verify(IrModule program, Pass last) {
    try {
      Verifier.verify(program);
    } catch (IllegalStateException invalid) {
      throw new IllegalStateException(invalid.getMessage() + ", after " + last.name(), invalid);
    }
  }
}
