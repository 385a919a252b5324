package puck.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import puck.source.SourceFile;
import puck.source.Span;

class DiagnosticRendererTest {
  private static final Message TEXT = () -> "%s";
  private static final DiagnosticRenderer PLAIN = new DiagnosticRenderer(false);

  @Test
  void showsNotesWithTheirLinesAndHintsWithout() {
    Span second = span("VAR one,\n  one: T;", 11, 14);
    Diagnostic error =
        Diagnostic.of(second, TEXT, "twice")
            .note(new Span(second.file(), 4, 7), TEXT, "first")
            .hint(TEXT, "rename it");
    assertThat(PLAIN.render(error))
        .isEqualTo(
            """
        M.cp:2:3: error: twice
            2 |   one: T;
              |   ^~~
        M.cp:1:5: note: first
            1 | VAR one,
              |     ^~~
          hint: rename it
        """);
    String coloured = new DiagnosticRenderer(true).render(error);
    assertThat(coloured).contains("\033[1;31m^~~\033[0m");
    assertThat(coloured.replaceAll("\033\\[[\\d;]+m", "")).isEqualTo(PLAIN.render(error));
  }

  @Test
  void theUnderlineKeepsTabsAndEndsWithTheLine() {
    assertThat(render("\tx := a +\n b", 6, 12)).endsWith("| \tx := a +\n      | \t     ^~~\n");
    assertThat(render("x := 1\n", 6, 6)).endsWith("| x := 1\n      |       ^\n");
  }

  @Test
  void aVeryLongLineIsCutAroundThePlace() {
    List<String> lines =
        render("a".repeat(5000) + "!" + "b".repeat(5000), 5000, 5001).lines().toList();
    assertThat(lines.get(1)).hasSizeLessThan(300);
    assertThat(lines.get(2).indexOf('^')).isEqualTo(lines.get(1).indexOf('!'));
  }

  @Test
  void controlCharactersDoNotReachTheTerminal() {
    assertThat(PLAIN.render(Diagnostic.of(span("a\033[2J", 0, 1), TEXT, "\033[2J")))
        .doesNotContain("\033");
  }

  private static String render(String text, int start, int end) {
    return PLAIN.render(Diagnostic.of(span(text, start, end), TEXT, "wrong"));
  }

  private static Span span(String text, int start, int end) {
    return new Span(new SourceFile(Path.of("M.cp"), "M.cp", text), start, end);
  }
}
