package puck.diagnostic;

import java.util.Locale;
import java.util.stream.Collectors;
import org.jline.utils.WCWidth;
import puck.source.Span;

/** Prints a message as its place and text, the source line with the span underlined, and hints. */
public final class DiagnosticRenderer {
  private static final String BOLD = "1";
  private static final String RED = "1;31";
  private static final String MAGENTA = "1;35";
  private static final String CYAN = "1;36";

  /** How much of a very long line is shown on each side of the place. */
  private static final int CONTEXT = 120;

  /** A message that quotes an enormous name or type loses its middle. */
  private static final int LONGEST_TEXT = 2000;

  private final boolean colour;

  public DiagnosticRenderer(boolean colour) {
    this.colour = colour;
  }

  public String render(Diagnostic error) {
    String text =
        error.text() + (error.warning() == null ? "" : " [" + error.warning().code() + "]");
    StringBuilder out =
        new StringBuilder(
            located(error.span(), error.severity(), error.isError() ? RED : MAGENTA, text));
    for (Diagnostic.Note note : error.notes()) {
      Span place = note.span();
      out.append(
          place == null
              ? "  " + paint(CYAN, "hint:") + " " + printable(abridged(note.text())) + "\n"
              : located(place, "note", CYAN, note.text()));
    }
    return out.toString();
  }

  private String located(Span span, String kind, String style, String text) {
    return paint(BOLD, printable(span.toString()) + ":")
        + " "
        + paint(style, kind + ":")
        + " "
        + printable(abridged(text))
        + "\n"
        + excerpt(span, style);
  }

  private String excerpt(Span span, String style) {
    String line = span.file().line(span.line());
    int start = span.start() - span.file().lineStart(span.line());
    int from = Math.max(0, start - CONTEXT);
    int to = Math.min(line.length(), start + CONTEXT);
    int end = Math.min(to, start + span.end() - span.start());
    // Tabs are kept so that the caret lines up at any tab width.
    String indent =
        printable(line.substring(from, start))
            .codePoints()
            .mapToObj(next -> next == '\t' ? "\t" : " ".repeat(width(next)))
            .collect(Collectors.joining());
    int marked =
        printable(line.substring(start, end)).codePoints().map(DiagnosticRenderer::width).sum();
    String underline = "^" + "~".repeat(Math.max(0, marked - 1));
    String number = String.format(Locale.ROOT, "%5d", span.line());
    return number
        + " | "
        + printable(line.substring(from, to))
        + "\n"
        + " ".repeat(number.length())
        + " | "
        + indent
        + paint(style, underline)
        + "\n";
  }

  /** The cells that a terminal gives a character: none for an accent, two for an ideograph. */
  private static int width(int character) {
    return character < 0x300 ? 1 : Math.max(0, WCWidth.wcwidth(character));
  }

  private static String abridged(String text) {
    return text.length() <= LONGEST_TEXT
        ? text
        : text.substring(0, CONTEXT) + " ... " + text.substring(text.length() - CONTEXT);
  }

  /** Control characters in a source file must not steer the terminal. */
  private static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\t]]", " ");
  }

  private String paint(String style, String text) {
    return colour ? "\033[" + style + "m" + text + "\033[0m" : text;
  }
}
