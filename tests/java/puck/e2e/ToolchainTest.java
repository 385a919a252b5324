package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How Puck finds clang, and what it keeps from one build to the next. */
class ToolchainTest {
  private Path folder;
  private Puck puck;

  @BeforeEach
  void writeProgram(@TempDir Path temporary) throws IOException {
    folder = temporary;
    puck = new Puck(folder);
    puck.write("Main.cp", "MODULE Main; VAR p: POINTER TO RECORD END; BEGIN NEW(p) END Main.");
  }

  @Test
  void doctorApprovesAWorkingMachine() {
    Puck.Outcome outcome = puck.compile("doctor");
    assertThat(outcome.out())
        .containsPattern("ok +clang +\\d+ at ")
        .containsPattern("ok +collector");
    assertThat(outcome.status()).isZero();
  }

  @Test
  void anOldClangIsNamedWithItsRemedy() throws IOException {
    puck.with("PUCK_CLANG", fakeClang("clang", "echo 'Debian clang version 14.0.6'"));
    assertToolFailure(
        "is clang 14, but Puck needs 15 or newer. On Debian: sudo apt-get install clang-19");
    Puck.Outcome doctor = puck.compile("doctor");
    assertThat(doctor.out()).containsPattern("MISSING +clang .*is clang 14");
    assertThat(doctor.status()).isEqualTo(3);
  }

  @Test
  void aMissingClangIsNamedWithItsRemedy() {
    puck.with("PUCK_CLANG", "").with("PATH", folder.toString());
    assertToolFailure("cannot find clang 15 or newer. On Debian: ");
  }

  @Test
  void puckClangMustBeAClang() throws IOException {
    puck.with("PUCK_CLANG", fakeClang("cc", "echo 'cc 12.2.0'"));
    assertToolFailure("which is not a clang that runs");
    puck.with("PUCK_CLANG", "./none");
    assertToolFailure("PUCK_CLANG is ./none");
  }

  @Test
  void theNewestClangOnThePathIsChosen() throws IOException {
    for (String version : List.of("9", "21", "16")) {
      fakeClang("clang-" + version, "echo 'clang version " + version + ".0.0'");
    }
    assertThat(puck.with("PUCK_CLANG", "").with("PATH", folder.toString()).compile("doctor").out())
        .contains("21 at " + folder.resolve("clang-21"));
  }

  @Test
  void aMissingLibraryIsNamedWithItsRemedy() {
    Puck.Outcome outcome = puck.compile("build", "-O0", "-l", "nowhere", "Main.cp");
    assertThat(outcome.err()).contains("cannot find the C library nowhere", "-L");
    assertThat(outcome.status()).isEqualTo(3);
  }

  @Test
  void anUnknownProcessorIsWrongUsage() {
    Puck.Outcome outcome = puck.compile("build", "--cpu", "abacus", "Main.cp");
    assertThat(outcome.err()).startsWith("puck: --cpu abacus is no processor").hasLineCount(1);
    assertThat(outcome.status()).isEqualTo(2);
  }

  @Test
  void aFailingLinkerIsQuoted() throws IOException {
    puck.write("one.c", "int twice = 1;\n");
    puck.write("two.c", "int twice = 2;\n");
    Puck.Outcome outcome = puck.compile("build", "-O0", "Main.cp", "one.c", "two.c");
    assertThat(outcome.err()).contains("failed:", "duplicate symbol: twice");
    assertThat(outcome.status()).isEqualTo(3);
  }

  @Test
  void anExecutableDoesNotHoldThePathOfTheInstallation() throws IOException {
    puck.write(
        "Reader.cp",
        "MODULE Reader; IMPORT In, Out; VAR i: INTEGER; BEGIN In.Int(i); Out.Int(i, 0) END Reader.");
    for (String level : List.of("-O0", "-O2")) {
      assertThat(puck.compile("build", level, "Reader.cp").status()).isZero();
      assertThat(Files.readString(folder.resolve("Reader"), StandardCharsets.ISO_8859_1))
          .contains("library/")
          .doesNotContain(Puck.PROJECT.toString());
    }
  }

  @Test
  void theRuntimeIsCompiledOnceAndTheSameInputGivesTheSameBytes() throws IOException {
    assertThat(puck.compile("build", "Main.cp", "-o", "usual").status()).isZero();
    puck.write("Other.cp", "MODULE Other; BEGIN HALT(0) END Other.");
    puck.with("XDG_CACHE_HOME", folder.resolve("cache").toString());
    assertThat(puck.compile("build", "-v", "Other.cp").err()).contains("trap.c");
    assertThat(puck.compile("build", "-v", "Main.cp").err())
        .contains("clang")
        .doesNotContain("trap.c");
    assertThat(folder.resolve("Main")).hasSameBinaryContentAs(folder.resolve("usual"));
  }

  @Test
  void anotherProcessEmitsTheSameText() throws Exception {
    String calculator = Puck.PROJECT.resolve("examples/calculator/Formulas.cp").toString();
    assertThat(puck.launch("emit", calculator).out())
        .contains("@Formulas.Sum")
        .isEqualTo(puck.compile("emit", calculator).out());
  }

  private void assertToolFailure(String message) {
    Puck.Outcome outcome = puck.compile("build", "Main.cp");
    assertThat(outcome.err()).startsWith("puck: ").contains(message);
    assertThat(outcome.status()).isEqualTo(3);
    assertThat(folder.resolve("Main")).doesNotExist();
  }

  private String fakeClang(String name, String script) throws IOException {
    Path file = puck.write(name, "#!/bin/sh\n" + script + "\n");
    return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"))
        .toString();
  }
}
