package puck.parsing;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.SyntaxMessage;

/** Explains characters that are no part of a language, above all those pasted from a PDF. */
public final class StrayCharacters {
  private static final String SINGLE_QUOTES = "‘’‚‛´′";
  private static final String DOUBLE_QUOTES = "“”„‟«»″";
  private static final String QUOTES = SINGLE_QUOTES + DOUBLE_QUOTES;
  private static final int LONGEST_QUOTATION = 200;

  private StrayCharacters() {}

  /**
   * Says what a character is, and what to write instead.
   *
   * @param quote the one that the language's strings usually have
   */
  public static Diagnostic explain(SourceToken token, char quote) {
    int character = token.getText().codePointAt(0);
    String code = String.format(Locale.ROOT, "U+%04X", character);
    String name =
        Objects.requireNonNullElse(Character.getName(character), "unassigned")
            .toLowerCase(Locale.ROOT);
    String sign = Character.toString(character);
    String plain = plain(character, quote);
    if (plain != null) {
      return Diagnostic.of(
          token.span(),
          SyntaxMessage.TYPOGRAPHIC_CHARACTER,
          sign + " (" + code + ", " + name + ")",
          plain);
    }
    boolean invisible =
        Character.isISOControl(character)
            || Character.getType(character) == Character.FORMAT
            || Character.isSpaceChar(character);
    return Diagnostic.of(
        token.span(),
        SyntaxMessage.STRAY_CHARACTER,
        invisible ? code + " (" + name + ")" : sign + " (" + code + ")");
  }

  /** Where the mistake ends that starts with one 16-bit unit: a quotation counts as one. */
  static int end(String text, int start) {
    char first = text.charAt(start);
    if (QUOTES.indexOf(first) >= 0) {
      String closers =
          SINGLE_QUOTES.indexOf(first) >= 0 ? SINGLE_QUOTES + '\'' : DOUBLE_QUOTES + '"';
      int limit = Math.min(text.length(), start + LONGEST_QUOTATION);
      for (int at = start + 1; at < limit && text.charAt(at) != '\n'; at++) {
        if (closers.indexOf(text.charAt(at)) >= 0) {
          return at + 1;
        }
      }
    }
    return text.offsetByCodePoints(start, 1);
  }

  private static @Nullable String plain(int character, char quote) {
    if (QUOTES.indexOf(character) >= 0) {
      return "a plain quote, " + quote;
    }
    return switch (character) {
      case '‐', '‑', '‒', '–', '—', '−' -> "a plain minus sign, -";
      case '∗', '×' -> "*";
      case '…' -> "..";
      case '≤' -> "<=";
      case '≥' -> ">=";
      case '↑', 'ˆ' -> "^";
      case '∼', '˜' -> "~";
      default -> null;
    };
  }
}
