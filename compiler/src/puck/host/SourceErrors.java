package puck.host;

import java.util.List;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Diagnostics;

/** Ends a run of Puck because the program has errors. */
public final class SourceErrors extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Diagnostic> errors;

  public SourceErrors(List<Diagnostic> errors) {
    this.errors = errors;
  }

  public static void throwIfAny(Diagnostics diagnostics) {
    if (!diagnostics.isEmpty()) {
      throw new SourceErrors(diagnostics.all());
    }
  }

  public List<Diagnostic> errors() {
    return errors;
  }
}
