package puck.tools.project;

import java.util.List;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Message;
import puck.host.SourceErrors;
import puck.source.Span;

/** A string in a project's file, with its place. */
public record Setting(String text, Span span) {
  public SourceErrors error(Message message, Object... arguments) {
    return new SourceErrors(List.of(Diagnostic.of(span, message, arguments)));
  }
}
