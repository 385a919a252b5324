package puck.diagnostic;

import java.util.List;
import puck.source.Limits;

/** Ends a compilation that has found {@link Limits#ERRORS} errors. */
public final class TooManyErrors extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Diagnostic> errors;

  TooManyErrors(List<Diagnostic> errors) {
    super(SyntaxMessage.TOO_MANY_ERRORS.format(Limits.ERRORS), null, false, false);
    this.errors = errors;
  }

  public List<Diagnostic> errors() {
    return errors;
  }
}
