package puck.cli;

import java.util.List;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.DiagnosticRenderer;
import puck.host.Host;

/** Prints messages for people. */
record TextReporter(Host host) implements Reporter {
  private static final int SHOWN = 100;

  @Override
  public void report(List<Diagnostic> diagnostics) {
    DiagnosticRenderer renderer = new DiagnosticRenderer(host.usesColour());
    diagnostics.stream().limit(SHOWN).forEach(each -> host.err().print(renderer.render(each)));
    if (diagnostics.size() > SHOWN) {
      fail(
          (diagnostics.size() - SHOWN)
              + " more "
              + diagnostics.get(0).severity()
              + "s are not shown");
    }
  }

  @Override
  public void fail(String message) {
    host.err().println("puck: " + message);
  }
}
