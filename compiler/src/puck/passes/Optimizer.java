package puck.passes;

import puck.ir.IrModule;
import puck.ir.Layout;

/** The passes that make a linked program faster. None changes what it prints, or where it traps. */
public final class Optimizer {
  /** What the passes may assume, and what they are to achieve. */
  public record Goals(boolean closedWorld, boolean mayGrow) {}

  private Optimizer() {}

  /** In a closed world no module is loaded later, so every type and every caller is known. */
  public static IrModule run(IrModule linked, Layout layout, Goals goals) {
    IrModule program = linked;
    if (goals.closedWorld()) {
      program = Devirtualizer.run(program, layout, goals.mayGrow());
    }
    program = CopyElision.run(program, goals.closedWorld());
    program = StackAllocation.run(program, layout);
    program = EndlessRecursion.run(program);
    return goals.mayGrow()
        ? RecursionUnrolling.run(LoopVersioning.run(program, layout), layout)
        : program;
  }
}
