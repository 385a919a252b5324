package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What a language case cannot say: the code for SYSTEM, absent advice, and a need for much memory.
 */
class OberonProgramsTest {
  private Puck puck;

  @BeforeEach
  void start(@TempDir Path folder) {
    puck = new Puck(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Device.cp", "Device.Mod", "Device.obn"})
  void everyGetAndPutSurvivesOptimization(String file) throws IOException {
    puck.write(
        file,
        """
        MODULE Device; IMPORT SYSTEM;
        VAR n: INTEGER;
        BEGIN SYSTEM.PUT(4096, n); SYSTEM.PUT(4096, n); SYSTEM.GET(4096, n); SYSTEM.GET(4096, n)
        END Device.
        """);
    Puck.Outcome outcome = puck.compile("emit", "--optimized", file);
    assertThat(outcome.out().lines().filter(line -> line.contains("store volatile i32")))
        .as(outcome.err())
        .hasSize(2);
    assertThat(outcome.out().lines().filter(line -> line.contains("load volatile i32"))).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Flags.cp", "Flags.Mod", "Flags.obn"})
  void registersCheckButDoNotBuild(String file) throws IOException {
    puck.write(
        file,
        """
        MODULE Flags; IMPORT SYSTEM; VAR n: INTEGER; BEGIN
        IF SYSTEM.CC(1) THEN n := 1 END;
        SYSTEM.GETREG(0, n);
        SYSTEM.PUTREG(0, n)
        END Flags.
        """);
    assertThat(puck.compile("check", file).status()).isZero();
    Puck.Outcome build = puck.compile("build", file);
    assertThat(build.status()).isEqualTo(1);
    assertThat(build.err())
        .contains(
            ":2:4: error: SYSTEM.CC has no meaning",
            ":3:1: error: SYSTEM.GETREG has no meaning",
            ":4:1: error: SYSTEM.PUTREG has no meaning");
  }

  @Test
  void anAddressFitsAnIntegerOnlyWherePointersHave32Bits() throws IOException {
    puck.write(
        "Where.obn",
        "MODULE Where; IMPORT SYSTEM; VAR a: INTEGER; BEGIN a := SYSTEM.ADR(a) END Where.");
    assertThat(puck.compile("check", "--target", "i386-linux", "Where.obn").status()).isZero();
    assertThat(puck.compile("check", "--target", "x86_64-linux", "Where.obn").err())
        .contains("SYSTEM.ADDRESS");
  }

  @Test
  void anImportedFileInAnotherDialectGetsAdviceThatWorks() throws IOException {
    puck.write("Main.obn", "MODULE Main; IMPORT Bits; END Main.");
    puck.write("Bits.Mod", "MODULE Bits; CONST top* = LSL(1, 30); END Bits.");
    assertThat(puck.compile("check", "Main.obn").err())
        .startsWith("Bits.Mod:1:")
        .contains("suffix .obn", "--lang oberon07");
    assertThat(puck.compile("check", "--lang", "oberon07", "Bits.Mod", "Main.obn").status())
        .isZero();
  }

  @Test
  void aStringArgumentMayFillAnArrayLargerThanTheStack() throws Exception {
    puck.write(
        "Huge.cp",
        """
        MODULE Huge; IMPORT Out;
        TYPE Text = ARRAY 40000000 OF CHAR;
        PROCEDURE Show (IN t: Text); BEGIN Out.String(t); Out.Int(ORD(t[LEN(t) - 1]), 0) END Show;
        BEGIN Show("abc")
        END Huge.
        """);
    assertThat(puck.launch("run", "-O0", "Huge.cp")).isEqualTo(new Puck.Outcome(0, "abc0", ""));
  }

  @Test
  void anOrdinaryErrorNamesNoFlag() throws IOException {
    puck.write("Plain.Mod", "MODULE Plain; VAR n: INTEGER; BEGIN n := TRUE END Plain.");
    assertThat(puck.compile("check", "Plain.Mod").err())
        .contains("cannot assign")
        .doesNotContain("--lang", "--permissive");
  }
}
