package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where imports are found, and what is said when they are not. */
class ModuleSearchTest {
  private Puck puck;

  @BeforeEach
  void start(@TempDir Path folder) {
    puck = new Puck(folder);
  }

  @Test
  void theImportersFolderComesFirstThenEachIncludeThenTheLibrary() throws IOException {
    puck.write(
        "app/Main.cp",
        "MODULE Main; IMPORT A, B, Math, Out; CONST c = A.app + B.one + Math.two; BEGIN Out.Ln END Main.");
    for (String module : List.of("app/A", "one/A", "one/B", "two/B", "two/Math")) {
      puck.write(
          module + ".cp", module.replaceFirst("(.*)/(.*)", "MODULE $2; CONST $1* = 1; END $2."));
    }
    assertThat(puck.compile("check", "-I", "one", "-I", "two", "app/Main.cp"))
        .isEqualTo(new Puck.Outcome(0, "", ""));
    assertThat(puck.compile("check", "-I", "two", "-I", "one", "app/Main.cp").err())
        .contains("module B has no one");
  }

  @Test
  void aMissingModuleListsThePlaces() throws IOException {
    puck.write("app/Main.cp", "MODULE Main; IMPORT Lost; END Main.");
    Puck.Outcome outcome = puck.compile("check", "-I", "extra", "app/Main.cp");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err())
        .startsWith("app/Main.cp:1:21: error: cannot find module Lost")
        .containsSubsequence(
            "looked for Lost.cp in app, ",
            "extra, ",
            Puck.PROJECT.resolve("library/cp").toString());
  }

  @Test
  void aFileMustHoldTheModuleOfItsName() throws IOException {
    puck.write("Main.cp", "MODULE Main; IMPORT Lib; END Main.");
    puck.write("Lib.cp", "MODULE Other; END Other.");
    assertThat(puck.compile("check", "Main.cp").err())
        .contains("Lib.cp holds module Other, not Lib");
  }

  @Test
  void aCycleIsShownWholeAndOnce() throws IOException {
    puck.write("Main.cp", "MODULE Main; IMPORT A; END Main.");
    puck.write("A.cp", "MODULE A; IMPORT B; END A.");
    puck.write("B.cp", "MODULE B; IMPORT C; END B.");
    puck.write("C.cp", "MODULE C; IMPORT A; BEGIN A.Do END C.");
    assertThat(puck.compile("check", "Main.cp").err().lines().filter(line -> !line.startsWith(" ")))
        .containsExactly(
            "A.cp:1:18: error: modules import each other: A -> B -> C -> A",
            "B.cp:1:18: note: B imports C here",
            "C.cp:1:18: note: C imports A here");
  }

  @Test
  void oneRunReportsTheErrorsOfEveryModule() throws IOException {
    puck.write("Main.cp", "MODULE Main; IMPORT A, B; BEGIN A.x := B.y; third END Main.");
    puck.write("A.cp", "MODULE A; VAR x*: First; END A.");
    puck.write("B.cp", "MODULE B; VAR y* INTEGER; END B.");
    assertThat(
            puck.compile("check", "Main.cp")
                .err()
                .lines()
                .filter(line -> line.contains(": error: "))
                .map(line -> line.substring(0, line.indexOf(':'))))
        .containsExactly("A.cp", "B.cp", "Main.cp");
  }
}
