package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is the user's stays whole, and output that goes nowhere is reported. */
class NothingLostTest {
  @TempDir private Path folder;
  private Puck puck;

  @BeforeEach
  void writePrograms() throws IOException {
    puck = new Puck(folder);
    puck.write(
        "M.cp",
        "MODULE M; IMPORT Out; VAR i: INTEGER; BEGIN FOR i := 1 TO 200000 DO Out.Int(i, 0); Out.Ln END END M.");
    puck.write(
        "P.pas",
        "program P(output); include 'part'; begin for i := 1 to 200000 do writeln(i:1) end.");
    puck.write("part", "var i: integer;");
    puck.write("old", "the previous executable");
  }

  @Test
  void noNameForASourceIsOverwritten() throws IOException {
    Files.createSymbolicLink(folder.resolve("soft"), Path.of("P.pas"));
    Files.createLink(folder.resolve("hard"), folder.resolve("P.pas"));
    for (String command : List.of("build", "emit")) {
      for (String output : List.of("P.pas", "./P.pas", "M.cp", "part", "soft", "hard")) {
        Puck.Outcome outcome = puck.compile(command, "P.pas", "-o", output);
        assertThat(outcome.err()).as(output).contains("would overwrite a source file");
        assertThat(outcome.status()).isEqualTo(2);
      }
    }
    Files.copy(folder.resolve("P.pas"), folder.resolve("script"));
    assertThat(puck.compile("build", "--lang", "pascal", "script").err())
        .contains("would overwrite a source file");
    assertThat(folder.resolve("part")).hasContent("var i: integer;");
  }

  @Test
  void aFailedBuildLeavesThePreviousExecutable() throws IOException {
    puck.write("Bad.cp", "MODULE Bad; BEGIN x END Bad.");
    assertThat(puck.compile("build", "Bad.cp", "-o", "old").status()).isEqualTo(1);
    assertThat(puck.compile("build", "-O0", "M.cp", "-o", "old", "-l", "absent").status())
        .isPositive();
    assertThat(folder.resolve("old")).hasContent("the previous executable");
  }

  @Test
  void anInterruptedBuildLeavesThePreviousExecutable() throws Exception {
    // Reading the source from a pipe holds the build until it has been killed.
    Puck.Outcome outcome =
        shell(
            "mkfifo Slow.cp; \"$0\" build --no-server Slow.cp -o old & exec 3>Slow.cp; kill $!; wait $!");
    assertThat(outcome.status()).isEqualTo(143);
    assertThat(folder.resolve("old")).hasContent("the previous executable");
  }

  @Test
  void aWriteThatFailsHalfwayLeavesThePreviousFileAndNoDraft() throws Exception {
    Puck.Outcome outcome = shell("ulimit -f 1; \"$0\" emit --no-server P.pas -o old");
    assertThat(outcome.err()).startsWith("puck: cannot write old: ");
    assertThat(outcome.status()).isEqualTo(3);
    assertThat(folder.resolve("old")).hasContent("the previous executable");
    assertThat(folder).isDirectoryNotContaining("glob:**/.puck-*");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "emit P.pas >/dev/full",
        "emit --no-server P.pas >/dev/full",
        "emit P.pas -o /dev/full",
        "build -O0 P.pas -o /dev/full"
      })
  void puckReportsAFullDisk(String command) throws Exception {
    Puck.Outcome outcome = shell("\"$0\" " + command);
    assertThat(outcome.err()).startsWith("puck: cannot write ");
    assertThat(outcome.status()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"M.cp", "P.pas"})
  void aProgramReportsAFullDiskAndEndsWithItsPipe(String file) throws Exception {
    assertThat(puck.compile("build", "-O0", file, "-o", "program").status()).isZero();
    Puck.Outcome full = shell("./program >/dev/full");
    assertThat(full.err()).contains("cannot write standard output");
    assertThat(full.status()).isEqualTo(74);
    assertThat(shell("{ env --default-signal=PIPE ./program; echo $? >&2; } | head -n 1"))
        .isEqualTo(new Puck.Outcome(0, "1\n", "141\n"));
    assertThat(shell("{ env --ignore-signal=PIPE ./program; echo $? >&2; } | head -n 1").err())
        .contains("cannot write standard output")
        .endsWith("74\n");
  }

  @Test
  void aPascalFileOnAFullDiskIsReported() throws Exception {
    puck.write("F.pas", "program F(log); var log: text; begin rewrite(log); writeln(log, 1) end.");
    assertThat(puck.compile("build", "-O0", "F.pas").status()).isZero();
    Puck.Outcome outcome = shell("./F /dev/full");
    assertThat(outcome.err()).contains("No space left");
    assertThat(outcome.status()).isPositive();
  }

  private Puck.Outcome shell(String script) throws IOException, InterruptedException {
    return puck.execute("sh", "-c", script, Puck.LAUNCHER.toString());
  }
}
