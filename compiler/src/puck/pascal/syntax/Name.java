package puck.pascal.syntax;

import java.util.Locale;
import puck.source.Span;

/** An identifier as it was written. */
public record Name(String text, Span span) {
  /** The spelling by which names are compared. */
  public String key() {
    return key(text);
  }

  public static String key(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  @Override
  public String toString() {
    return text;
  }
}
