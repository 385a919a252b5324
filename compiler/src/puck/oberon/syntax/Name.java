package puck.oberon.syntax;

import puck.source.Span;

/** An identifier where it is written. */
public record Name(String text, Span span) {
  @Override
  public String toString() {
    return text;
  }
}
