package puck.diagnostic;

import java.util.Locale;

/** An entry of the catalogue. */
public interface Message {
  /** The wording, with {@code %s} for each argument. */
  String pattern();

  default String format(Object... arguments) {
    return String.format(Locale.ROOT, pattern(), arguments);
  }
}
