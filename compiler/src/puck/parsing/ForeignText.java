package puck.parsing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.HabitMessage;
import puck.source.Span;

/**
 * The {@link Habits} that a scanner must know: comments and strings of other languages, whose text
 * is no tokens. The span of each error is what to read past.
 */
public final class ForeignText {
  /**
   * The characters that have no meaning of their own in some language, but may be part of a habit.
   */
  private static final String HABITUAL = "!%&|~#$";

  private static final Pattern STATEMENT = Pattern.compile(":=|\\w\\(|;\\s*+}");

  /** Group 2 is the token after the comment, if that shows the statement to be empty. */
  private static final Pattern BRACED_BODY =
      Pattern.compile("(?i)\\s*+(?:then|do|else)\\s*+(\\{[^}]*+})(?=\\s*+(;|end\\b|else\\b)?)");

  private ForeignText() {}

  public static boolean isHabitual(SourceToken stray) {
    return stray.getText().length() == 1 && HABITUAL.contains(stray.getText());
  }

  /** Whether the number is part of one such as {@code 0x1F} or {@code $1F}. */
  public static boolean isInHexadecimal(Span number) {
    String text = number.file().text();
    return text.startsWith("$", number.start() - 1)
        || (number.text().equals("0") && text.regionMatches(true, number.end(), "x", 0, 1));
  }

  /** If a comment as in C starts with this token. */
  public static Optional<Diagnostic> comment(Span token) {
    String text = token.file().text();
    int start = token.start();
    boolean isLine = text.startsWith("//", start);
    if (!isLine && !text.startsWith("/*", start)) {
      return Optional.empty();
    }
    int close = text.indexOf(isLine ? "\n" : "*/", start + 2);
    if (close < 0 && !isLine) {
      close = text.indexOf('\n', start);
      isLine = true;
    }
    int inner = close < 0 ? text.length() : close;
    Span span = new Span(token.file(), start, isLine ? inner : inner + 2);
    String words =
        text.substring(start + 2, inner)
            .replace("(*", "( *")
            .replace("*)", "* )")
            .replace('}', ')');
    return Optional.of(
        Diagnostic.of(span, HabitMessage.COMMENT, "'" + text.substring(start, start + 2) + "'")
            .fix(span, "(*" + words + (words.endsWith(" ") ? "" : " ") + "*)"));
  }

  /**
   * If a string in double quotes starts with this token, in Pascal. The fix is Pascal's literal.
   */
  public static Optional<Diagnostic> quotation(Span token) {
    String text = token.file().text();
    int close = token.text().equals("\"") ? text.indexOf('"', token.end()) : -1;
    if (close < 0 || new Span(token.file(), close, close).line() != token.line()) {
      return Optional.empty();
    }
    Span span = new Span(token.file(), token.start(), close + 1);
    String meant = "'" + text.substring(token.end(), close).replace("'", "''") + "'";
    return Optional.of(Diagnostic.of(span, HabitMessage.DOUBLE_QUOTES, meant).fix(span, meant));
  }

  /** Whether a Pascal comment has the look of a block in C. */
  static boolean isBlockInBraces(Span comment) {
    return comment.text().startsWith("{") && STATEMENT.matcher(comment.text()).find();
  }

  /**
   * The blocks in braces that follow the then or do of a Pascal heading, and the else after that.
   */
  public static List<Span> bracedBodies(Span heading) {
    String text = heading.file().text();
    Matcher body = BRACED_BODY.matcher(text).region(heading.end(), text.length());
    List<Span> bodies = new ArrayList<>();
    while (bodies.size() < 2 && body.lookingAt()) {
      Span comment = new Span(heading.file(), body.start(1), body.end(1));
      boolean endsWithSemicolon = comment.text().matches("(?s).*;\\s*}");
      if (isBlockInBraces(comment) && (endsWithSemicolon || body.group(2) != null)) {
        bodies.add(comment);
      }
      body.region(comment.end(), text.length());
    }
    return bodies;
  }

  public static String asCompound(Span braces) {
    String text = braces.text();
    return "begin " + text.substring(1, text.length() - (text.endsWith("}") ? 1 : 2)) + " end";
  }
}
