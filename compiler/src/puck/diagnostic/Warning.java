package puck.diagnostic;

import java.util.List;
import java.util.Locale;
import puck.source.Span;

/** The kinds of warning. Their codes are part of the command line and of the JSON format. */
public enum Warning implements Message {
  UNUSED_IMPORT("%s is imported but never used"),
  UNUSED_LOCAL("the %s %s is never used"),
  UNASSIGNED("%s is read before anything is assigned to it"),
  UNREACHABLE("this statement can never be reached");

  private final String pattern;

  Warning(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }

  public String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Diagnostic at(Span span, Object... arguments) {
    return new Diagnostic(span, format(arguments), List.of(), this, false);
  }
}
