package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.DiagnosticRenderer;
import puck.source.SourceFile;
import puck.source.Span;

/** Deletes single tokens from valid programs, and looks at the syntax errors that result. */
class SyntaxErrorsTest {
  private static final int DELETIONS = Integer.getInteger("deletions", 300);
  private static final int LONGEST_SAMPLE = 4000;
  private static final int NEAR_LINES = 2;

  @Test
  void aDeletedTokenIsReportedNearbyInPlainWords() throws IOException {
    List<SourceFile> samples = Stages.samples(LONGEST_SAMPLE);
    Mutations choice = new Mutations(Long.getLong("seed", 1));
    List<String> far = new ArrayList<>();
    List<String> repeated = new ArrayList<>();
    int refused = 0;
    for (int i = 0; i < DELETIONS; i++) {
      List<Span> tokens = Mutations.tokens(choice.any(samples));
      Span deleted = choice.any(tokens);
      List<Diagnostic> errors =
          Stages.syntaxErrors(Mutations.replace(deleted, " ".repeat(deleted.text().length())));
      if (errors.isEmpty()) {
        continue;
      }
      refused++;
      String report =
          "without "
              + deleted.text()
              + " at "
              + deleted
              + "\n"
              + errors.stream()
                  .map(new DiagnosticRenderer(false)::render)
                  .collect(Collectors.joining());
      assertThat(errors)
          .as(report)
          .hasSizeLessThanOrEqualTo(3)
          .noneMatch(
              error ->
                  error
                      .text()
                      .matches(".*(mismatched input|viable|extraneous|<EOF>|IDENT|null).*"));
      if (linesBetween(deleted, errors.get(0).span(), tokens) > NEAR_LINES) {
        far.add(report);
      }
      if (errors.size() > 1) {
        repeated.add(report);
      }
    }
    System.out.printf(
        "%d deletions, %d syntax errors: %d far away, %d with further errors%n",
        DELETIONS, refused, far.size(), repeated.size());

    assertThat(refused).isGreaterThan(DELETIONS / 2);
    assertThat(far).hasSizeLessThanOrEqualTo(refused / 100);
    assertThat(repeated).hasSizeLessThanOrEqualTo(refused / 100);
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void oneMistakeDrawsOneError(String name, String text, String error, String note) {
    List<Diagnostic> errors = Stages.syntaxErrors(new SourceFile(Path.of(name), name, text));
    assertThat(errors).hasSize(1);
    assertThat(new DiagnosticRenderer(false).render(errors.get(0)))
        .startsWith(name + error)
        .contains(note);
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        arguments(
            "M.cp",
            """
     MODULE M;
     BEGIN
       WHILE a DO
         IF b THEN
           c;
         d
       END;
       e
     END M.
     """,
            ":5:8: error: expected END",
            "M.cp:4:5: note: the indentation suggests that this IF has no END"),
        arguments(
            "P.pas",
            """
     program P;
     begin
       while a do begin
         b;
       c;
       d
     end.
     """,
            ":4:6: error: expected end",
            "P.pas:3:14: note: the indentation suggests that this begin has no end"),
        arguments(
            "P.pas",
            """
     program P;
     begin
       while a do
         b;
         c
       end;
       d
     end.
     """,
            ":3:13: error: expected begin",
            "P.pas:6:3: note: the indentation suggests that this end has no begin"),
        arguments("M.cp", "(* *)", ":1:6: error: the file holds no program text", ""),
        arguments(
            "P.pas", "program P; begin if (a", ":1:23: error: the file ends in the middle", ""),
        arguments(
            "P.pas", "program P; const a = 1; b; begin writeln(a, b) end.", ":1:26: error: ", ""),
        arguments(
            "P.pas",
            "program P; begin x of 1: y; 2: z end end.",
            ":1:18: error: expected case",
            ""));
  }

  @Test
  void independentMistakesAreAllReported() {
    String text =
        "MODULE M;\nBEGIN\nIF a b END;\nx := (1 + 2) * 3 + f(y, z);\nWHILE c d END\nEND M.";
    assertThat(Stages.syntaxErrors(new SourceFile(Path.of("M.cp"), "M.cp", text)))
        .extracting(Diagnostic::text)
        .containsExactly("expected THEN before 'b'", "expected DO before 'd'");
  }

  /** Blank lines and comments do not count. */
  private static long linesBetween(Span a, Span b, List<Span> tokens) {
    return tokens.stream()
        .mapToInt(Span::line)
        .distinct()
        .filter(line -> line > Math.min(a.line(), b.line()) && line <= Math.max(a.line(), b.line()))
        .count();
  }
}
