package puck.cli;

import java.util.List;
import puck.diagnostic.Diagnostic;

/** Prints Puck's messages on standard error. */
interface Reporter {
  void report(List<Diagnostic> diagnostics);

  /** A failure that has no place in the source. */
  void fail(String message);
}
