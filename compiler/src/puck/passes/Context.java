package puck.passes;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.Layout;

/** What the passes over one program share. */
final class Context {
  final Layout layout;
  final boolean closedWorld;
  final boolean mayGrow;
  private final Runnable poll;

  /** Most passes leave most functions as they are, so what was found out about them is kept. */
  private final Map<String, Uses> uses = new HashMap<>();

  Context(Layout layout, Optimizer.Goals goals, Runnable poll) {
    this.layout = layout;
    this.closedWorld = goals.closedWorld();
    this.mayGrow = goals.mayGrow();
    this.poll = poll;
  }

  /** Throws if the build was cancelled. Whatever may take long calls this as it goes. */
  void poll() {
    poll.run();
  }

  IrModule map(IrModule program, UnaryOperator<IrFunction> change) {
    return program.mapFunctions(
        function -> {
          poll();
          return change.apply(function);
        });
  }

  @SuppressWarnings("ReferenceEquality")
  Uses uses(IrFunction function) {
    Uses known = uses.get(function.name());
    if (known == null || known.function() != function) {
      poll();
      known = new Uses(function);
      uses.put(function.name(), known);
    }
    return known;
  }

  boolean isForBoard() {
    return layout.target().isBareMetal();
  }
}
