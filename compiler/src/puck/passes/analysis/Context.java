package puck.passes.analysis;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import puck.ir.IrFunction;
import puck.ir.IrModule;
import puck.ir.Layout;

/** What the passes over one program share. */
public final class Context {
  public final Layout layout;
  public final boolean closedWorld;
  public final boolean mayGrow;

  /** The function that starts the program, once. */
  public final String entry;

  private final Runnable poll;

  /** Most passes leave most functions as they are, so what was found out about them is kept. */
  private final Map<String, Uses> uses = new HashMap<>();

  public Context(Layout layout, boolean closedWorld, boolean mayGrow, String entry, Runnable poll) {
    this.entry = entry;
    this.layout = layout;
    this.closedWorld = closedWorld;
    this.mayGrow = mayGrow;
    this.poll = poll;
  }

  /** Throws if the build was cancelled. Whatever may take long calls this as it goes. */
  public void poll() {
    poll.run();
  }

  public IrModule map(IrModule program, UnaryOperator<IrFunction> change) {
    return program.mapFunctions(
        function -> {
          poll();
          return change.apply(function);
        });
  }

  @SuppressWarnings("ReferenceEquality")
  public Uses uses(IrFunction function) {
    Uses known = uses.get(function.name());
    if (known == null || known.function() != function) {
      poll();
      known = new Uses(function);
      uses.put(function.name(), known);
    }
    return known;
  }

  public boolean isForBoard() {
    return layout.target().isBareMetal();
  }
}
