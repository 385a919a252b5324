package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.DiagnosticRenderer;
import puck.diagnostic.HabitMessage;
import puck.diagnostic.Message;
import puck.diagnostic.OberonHint;
import puck.source.SourceFile;

/** Makes the slips of tests/messages/slips.txt, and follows each remedy to a valid program. */
class RemediesTest {
  private static final int MOST_FIXES = 8;
  private static final String LAST_ERROR = "b := 7";

  private static final String OBERON =
      """
      MODULE M; IMPORT SYSTEM, In, Out, Line := Args;
        TYPE Node = POINTER TO NodeDesc; NodeDesc = %s RECORD x: INTEGER END;
          More = POINTER TO MoreDesc; MoreDesc = RECORD (NodeDesc) END;
        VAR n: INTEGER; b, c: BOOLEAN; r: REAL; ch: CHAR; s: SET; p: Node;
          a: ARRAY 10 OF INTEGER; text: ARRAY 20 OF CHAR;
        %s
        %%s
      BEGIN
          %%s;
          %%s
      END M.
      """;

  private static final String PASCAL =
      """
      program M(input, output);
      type Cell = record x: integer end;
      var n: integer; b, c: boolean; r: real; p: ^Cell; a: array [1..9] of integer;
      %s
      begin
          %s;
          %s
      end.
      """;

  private final Stages stages = new Stages();

  @TempDir Path folder;

  @Test
  void everyRemedyLeadsToAValidProgram() throws IOException {
    SoftAssertions softly = new SoftAssertions();
    List<String> seen = new ArrayList<>();
    List<String> suffixes = List.of();
    for (String row : Files.readAllLines(Puck.PROJECT.resolve("tests/messages/slips.txt"))) {
      if (row.startsWith("[")) {
        suffixes = List.of(row.substring(1, row.length() - 1).split(" ", -1));
      } else if (!row.isBlank() && !row.startsWith("#")) {
        suffixes.forEach(suffix -> seen.add(follow(row.split(" ==> ", -1), suffix, softly)));
      }
    }
    softly.assertAll();
    String all = String.join("\n", seen);
    assertThat(
            Stream.<Message>concat(
                Stream.of(HabitMessage.values()), Stream.of(OberonHint.values())))
        .filteredOn(message -> message != HabitMessage.REWRITE_BLOCK && !occurs(message, all))
        .as("remedies that no slip draws")
        .isEmpty();
  }

  private static boolean occurs(Message message, String text) {
    String pattern =
        Stream.of(message.pattern().split("%s", -1))
            .map(Pattern::quote)
            .collect(Collectors.joining(".*"));
    return Pattern.compile(pattern).matcher(text).find();
  }

  /** Gives the messages that the slip draws. */
  private String follow(String[] row, String suffix, SoftAssertions softly) {
    String name = suffix + ": " + row[0];
    List<Diagnostic> errors = stages.errors(program(row[0], suffix, LAST_ERROR));
    String report = render(errors);
    softly.assertThat(render(errors.stream().limit(1).toList())).as(name).contains(row[1]);
    softly.assertThat(report).as("checking goes on after %s", name).contains(LAST_ERROR);
    SourceFile file = program(row[row.length > 2 ? 2 : 0], suffix, "");
    List<Diagnostic> left = stages.errors(file);
    for (int fixes = 0; row.length == 2 && fixes < MOST_FIXES && hasFix(left); fixes++) {
      file = new SourceFile(file.path(), file.name(), left.get(0).fixes().get(0).applied());
      left = stages.errors(file);
    }
    softly.assertThat(render(left)).as("after the remedy for %s", name).isEmpty();
    return report;
  }

  private static boolean hasFix(List<Diagnostic> errors) {
    return !errors.isEmpty() && !errors.get(0).fixes().isEmpty();
  }

  private static SourceFile program(String slip, String suffix, String last) {
    String text = slip.replace("\\n", "\n    ");
    int split = text.indexOf('@');
    // Oberon-07 takes a second VAR section only after a procedure.
    String frame =
        switch (suffix) {
          case "pas" -> PASCAL;
          case "cp" -> OBERON.formatted("EXTENSIBLE", "");
          default -> OBERON.formatted("", "PROCEDURE Idle; END Idle;");
        };
    return new SourceFile(
        Path.of("M." + suffix),
        "M." + suffix,
        frame.formatted(text.substring(0, Math.max(split, 0)), text.substring(split + 1), last));
  }

  private static String render(List<Diagnostic> errors) {
    return errors.stream().map(new DiagnosticRenderer(false)::render).collect(Collectors.joining());
  }

  @Test
  void aFileIsNotCalledAnotherDialectForItsSlips() throws IOException {
    Puck puck = new Puck(folder);
    puck.write(
        "M.Mod", "MODULE M; VAR n: INTEGER; r: REAL;\nBEGIN\nn := r;\nn := ENTIER(r)\nEND M.");
    assertThat(puck.compile("check", "M.Mod").err())
        .contains("SHORT(ENTIER(r))")
        .doesNotContain("Oberon-07");
  }

  @Test
  void aDialectIsNotAdvisedThatWouldBreakAnImport() throws IOException {
    Puck puck = new Puck(folder);
    puck.write(
        "L.Mod", "MODULE L; VAR n*: INTEGER; BEGIN LOOP EXIT END; n := 7 DIV SHORT(n) END L.");
    puck.write("M.Mod", "MODULE M; IMPORT L; VAR n: INTEGER; BEGIN n := ROR(L.n, 1) END M.");
    Puck.Outcome other = puck.compile("check", "--lang", "oberon07", "M.Mod");
    assertThat(puck.compile("check", "M.Mod").err().contains("compile it with --lang oberon07\n"))
        .isEqualTo(other.status() == 0);
  }

  @Test
  void anArgumentForTheProgramIsToldWhereToStand() throws IOException {
    Puck puck = new Puck(folder);
    puck.write("Tool.cp", "MODULE Tool; END Tool.");
    puck.write("data", "1 2 3");
    for (String argument : List.of("data", "missing", "missing.txt", "42")) {
      Puck.Outcome outcome = puck.compile("run", "Tool.cp", argument);
      assertThat(outcome.status()).isEqualTo(2);
      assertThat(outcome.err()).contains("puck run Tool.cp -- " + argument);
    }
    assertThat(puck.compile("run", "Tool.cp", "--frobnicate").err()).contains("stands after --");
    assertThat(puck.compile("run", "Tool.cp", "Missing.cp").err()).doesNotContain("--");
  }
}
