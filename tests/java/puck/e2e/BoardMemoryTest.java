package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the optimiser must not assume about a board's memory. */
class BoardMemoryTest {
  private static final Path SOURCES = Puck.PROJECT.resolve("tests/targets");

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          handlers/ThroughC.cp   | ThroughC.Tick   | seen seen seen
          handlers/Indirectly.cp | Indirectly.Tick | seen seen seen
          handlers/Installed.cp  |                 | seen
          UnalignedGet.cp        |                 | 0 0 1 1 2 2 3 3
          MoveFromAddressZero.cp |                 | same
          """)
  void optimisedProgramsReadWhatIsThere(String source, String handler, String printed)
      throws Exception {
    Puck puck = new Puck(folder);
    puck.write(
        "board",
        "cpu = cortex-m3\nflash = 128K at 0\nram = 64K at 0x20000000\nemulator = mps2-an385\n"
            + (handler == null ? "" : "interrupt systick = " + handler));
    Puck.Outcome outcome =
        puck.launch("run", "-Os", "--board", "board", SOURCES.resolve(source).toString());
    assertThat(outcome.out().strip()).as(outcome.err()).isEqualTo(printed);
  }

  @Test
  void anAlignedRegisterOf64BitsIsOneAccess() throws Exception {
    Puck puck = new Puck(folder);
    puck.write(
        "M.cp",
        "MODULE M; IMPORT SYSTEM; VAR x: LONGINT; BEGIN SYSTEM.GET(4096, x); SYSTEM.PUT(8192, x) END M.");
    Puck.Outcome outcome =
        puck.compile("emit", "--program", "--optimized", "--target", "riscv64-linux", "M.cp");
    assertThat(outcome.out().lines().filter(line -> line.contains("volatile")))
        .as(outcome.err())
        .hasSize(2)
        .allMatch(line -> line.contains("i64") && !line.matches(".*align [124]\\b.*"));
  }

  @Test
  void anAddressThatIsNotKnownMayStillBeThatOfARegister() throws Exception {
    Puck puck = new Puck(folder);
    puck.write(
        "M.cp",
        "MODULE M; IMPORT SYSTEM; PROCEDURE Get* (a: LONGINT): LONGINT; VAR x: LONGINT;"
            + " BEGIN SYSTEM.GET(a, x); RETURN x END Get;"
            + " PROCEDURE Put* (a, x: LONGINT); BEGIN SYSTEM.PUT(a, x) END Put; END M.");
    assertThat(puck.compile("emit", "--optimized", "--target", "riscv64-linux", "M.cp").out())
        .containsPattern("load volatile i64.*align 8")
        .containsPattern("store volatile i64.*align 8");
  }
}
