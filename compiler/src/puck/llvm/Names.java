package puck.llvm;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Keeps users' names and text from being read as LLVM syntax. */
final class Names {
  private static final Pattern PLAIN = Pattern.compile("[-a-zA-Z$._][-a-zA-Z$._0-9]*");

  private final Templates templates;

  Names(Templates templates) {
    this.templates = templates;
  }

  String identifier(String name) {
    // LLVM keeps this prefix for itself. It drops a first byte of 1 when it writes the symbol.
    if (name.startsWith("llvm.")) {
      return identifier((char) 1 + name);
    }
    return PLAIN.matcher(name).matches() ? name : templates.render("quotedName", escape(name));
  }

  /** For use between quotes, as UTF-8. */
  String escape(String text) {
    return escape(text.getBytes(StandardCharsets.UTF_8));
  }

  String escape(byte[] bytes) {
    StringBuilder escaped = new StringBuilder();
    for (byte b : bytes) {
      if (b >= ' ' && b <= '~' && b != '"' && b != '\\') {
        escaped.append((char) b);
      } else {
        escaped.append(
            templates.render("escapedByte", HexFormat.of().withUpperCase().toHexDigits(b)));
      }
    }
    return escaped.toString();
  }

  /** For use in a comment: one line, and not a very long one. */
  static String comment(String text) {
    StringBuilder shown = new StringBuilder();
    text.codePoints()
        .limit(200)
        .forEach(
            c ->
                shown.appendCodePoint(
                    Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE
                        ? ' '
                        : c));
    return shown.toString();
  }
}
