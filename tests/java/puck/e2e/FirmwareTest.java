package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static puck.e2e.TargetsTest.program;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The size, the stack, the traps and the registers of programs for boards. */
class FirmwareTest {
  static final String SMALL =
      "cpu = cortex-m3\nflash = 64K at 0\nram = 8K at 0x20000000\nemulator = mps2-an385\n";
  private static final String SERIAL =
      SMALL.replace("mps2-an385", "lm3s6965evb") + "console = Port.Put\n";

  @TempDir private Path folder;
  private Puck puck;

  @BeforeEach
  void enterFolder() throws IOException {
    puck = new Puck(folder);
    puck.write(
        "Port.obn",
        """
        MODULE Port; IMPORT SYSTEM;
          PROCEDURE Put(ch: CHAR);
          BEGIN WHILE SYSTEM.BIT(4000C018H, 5) DO END; SYSTEM.PUT(4000C000H, ORD(ch))
          END Put;
        END Port.
        """);
  }

  @Test
  void smallProgramsStaySmall() throws IOException {
    puck.write("tick", SMALL + "interrupt systick = TickBlink.Tick");
    puck.write("b", SERIAL);
    assertThat(
            size(
                "--board",
                "tick",
                "--traps",
                "code",
                Puck.PROJECT.resolve("tests/boards/TickBlink.obn").toString()))
        .isLessThanOrEqualTo(360);
    for (String suffix : List.of("obn", "Mod", "cp")) {
      puck.write(
          "H." + suffix, "MODULE H; IMPORT Out; BEGIN Out.String(\"Hello, world\"); Out.Ln END H.");
      assertThat(size("--board", "b", "--traps", "code", "H." + suffix))
          .as(suffix)
          .isLessThanOrEqualTo(512);
      puck.write("R." + suffix, "MODULE R; IMPORT Out; BEGIN Out.Real(1.5, 0); Out.Ln END R.");
      assertThat(size("--board", "b", "R." + suffix)).as(suffix).isLessThanOrEqualTo(3584);
    }
    assertThat(size("--board", "lm3s6965evb", "--traps", "code", "H.obn")).isLessThanOrEqualTo(512);
  }

  @Test
  void inputFitsFourKilobytes() throws Exception {
    puck.write("b", "base = stm32vldiscovery\nram = 4K at 0x20000000");
    puck.write(
        "M.cp",
        """
        MODULE M; IMPORT In, Out; VAR i: INTEGER; x: REAL; s: ARRAY 40 OF CHAR;
        BEGIN In.Int(i); In.Real(x); In.Line(s); Out.Real(i * x, 0); Out.String(s) END M.
        """);
    assertThat(
            puck.execute(
                "sh",
                "-c",
                "echo '3 0.5 left' | \"$0\" run -Os --board b M.cp",
                Puck.LAUNCHER.toString()))
        .isEqualTo(new Puck.Outcome(0, "1.5 left", ""));
  }

  @Test
  void aConsoleGetsUtf8() throws Exception {
    puck.write("b", SERIAL);
    puck.write(
        "M.cp",
        "MODULE M; IMPORT Out; BEGIN Out.String('a\u00e9\u20ac' + 0D83DX + 0DE00X + 0DE00X + 0D83DX + 'b' + 0D83DX) END M.");
    assertThat(
            puck.launch("run", "--board", "b", "M.cp").out().getBytes(StandardCharsets.ISO_8859_1))
        .isEqualTo("a\u00e9\u20ac\ud83d\ude00\ufffd\ufffdb\ufffd".getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      cortex-m3 | a[i] := 1                    | 70 | M.cp:4:17: trap: the index is outside the array
      cortex-m3 | HALT(9)                      |  9 | M.cp:4:15: trap: HALT(9)
      cortex-m3 | NEW(p, 100000000)            | 70 | M.cp:4:15: trap: out of memory
      cortex-m3 | Deep(a)                      | 70 | M.cp:3:11: trap: stack overflow
      cortex-m3 | SYSTEM.GET(70000000H, i)     | 70 | M.cp:4: trap: processor fault
      cortex-m3 | SYSTEM.PUT(0E000ED04H, {26})  | 70 | trap: SysTick has no handler
      riscv32   | Deep(a)                      | 70 | M.cp:3:11: trap: stack overflow
      riscv32   | SYSTEM.GET(70H, i)           | 70 | M.cp:4: trap: processor fault
      """)
  void aTrapCodeIsTurnedBack(String target, String statement, int status, String report)
      throws Exception {
    puck.write(
        "M.cp",
        """
        MODULE M; IMPORT SYSTEM, Interrupts;
        VAR a: ARRAY 3 OF INTEGER; i: INTEGER; p: POINTER TO ARRAY OF CHAR;
        PROCEDURE Deep (b: ARRAY OF INTEGER); BEGIN b[0] := i; Deep(b); i := b[1] END Deep;
        BEGIN i := 3; %s; SYSTEM.BARRIER; Interrupts.Wait END M.
        """
            .formatted(statement));
    List<String> flags = List.of("--target", target, "--traps", "code", "M.cp");
    Puck.Outcome outcome = puck.launch(with(flags, "run"));
    assertThat(outcome.status()).as(outcome.err()).isEqualTo(status);
    assertThat(outcome.err()).matches("(?s)(.*\n)?trap \\d+\n");
    String number = outcome.err().replaceFirst("(?s).*trap ", "").strip();
    puck.compile(with(flags, "build", "-o", "m.elf"));
    assertThat(puck.compile("trap", number, "m.elf").out().replaceFirst(":\\d+: trap", ": trap"))
        .isEqualTo(report.replaceFirst(":\\d+: trap", ": trap") + "\n");
    assertThat(puck.compile(with(flags, "trap", number)).out())
        .isEqualTo(puck.compile("trap", number, "m.elf").out());
    assertThat(puck.compile("trap", "60000", "m.elf").err()).contains("has no trap 60000");
  }

  @Test
  void pascalsTrapsHaveCodesToo() throws Exception {
    puck.write("p.pas", "program p(output); var i: integer;\nbegin i := 0; writeln(1:i) end.");
    String number =
        puck.launch("run", "--target", "cortex-m3", "--traps", "code", "p.pas")
            .err()
            .replaceFirst("(?s).*trap ", "")
            .strip();
    assertThat(puck.compile("trap", number, "--target", "cortex-m3", "p.pas").out())
        .matches("p.pas:2:\\d+: trap: .* must be at least 1.*\n");
  }

  /**
   * The program writes its handler into a table in RAM, where the board file knows nothing of it.
   */
  @ParameterizedTest
  @CsvSource({"kept := list, 1", "INC(count); kept := NIL, 0"})
  void aHandlerThatTheProgramInstallsCountsForTheCollector(String statements, int stores)
      throws IOException {
    puck.write(
        "M.cp",
        """
        MODULE M; IMPORT SYSTEM; VAR list, kept: POINTER TO ARRAY OF CHAR; count: INTEGER;
          PROCEDURE Tick; VAR own: POINTER TO ARRAY OF CHAR; BEGIN own := list; %s END Tick;
          PROCEDURE Install (handler: PROCEDURE); BEGIN SYSTEM.PUT(2000003CH, handler) END Install;
        BEGIN Install(Tick); NEW(list, 1) END M.
        """
            .formatted(statements));
    assertThat(puck.compile("emit", "--program", "--target", "cortex-m3", "M.cp").out())
        .contains("@puck_handlers_store_pointers = dso_local constant i8 " + stores);
  }

  @Test
  void theTrapProcedureRunsFirstWithTheCauseAndThePlace() throws Exception {
    puck.write("b", SERIAL + "trap = M.Told");
    String module =
        """
        MODULE M; IMPORT SYSTEM, Out; VAR i: INTEGER;
        PROCEDURE Told (cause, place: ARRAY OF CHAR); BEGIN Out.String(cause); Out.Char("|"); Out.String(place); Out.Ln END Told;
        PROCEDURE Status (status: INTEGER); BEGIN Out.Int(status, 0); Out.Ln END Status;
        PROCEDURE Pend; BEGIN i := 1 DIV i END Pend;
        BEGIN SYSTEM.PUT(0E000ED04H, {28}); REPEAT UNTIL i > 0 END M.
        """;
    puck.write("M.obn", module);
    assertThat(puck.launch("run", "--board", "b", "M.obn").out())
        .isEqualTo("PendSV has no handler|\ntrap: PendSV has no handler\n");
    puck.write("b", SERIAL + "trap = M.Told\ninterrupt pendsv = M.Pend");
    assertThat(puck.launch("run", "--board", "b", "M.obn").out())
        .matches("division by zero\\|(M.obn:4:\\d+)\n\\1: trap: division by zero\n");
    puck.write("b", SERIAL + "trap = M.Status\ninterrupt pendsv = M.Pend");
    assertThat(puck.launch("run", "--board", "b", "M.obn").out()).startsWith("70\nM.obn:4:");
    assertThat(puck.launch("run", "--board", "b", "--traps", "code", "M.obn").out())
        .matches("(\\d+)\ntrap \\1\n");
  }

  @ParameterizedTest
  @CsvSource({"cortex-m3, 0, 0x20000000, mps2-an385", "riscv32, 0x80000000, 0x80100000, virt"})
  void theStackIsWorkedOut(String cpu, String flash, String ram, String machine) throws Exception {
    String board =
        "cpu = %s\nflash = 64K at %s\nram = 8K at %s\nemulator = %s\n"
            .formatted(cpu, flash, ram, machine);
    puck.write("b", board);
    puck.write(
        "M.cp",
        """
        MODULE M; IMPORT Out; VAR p: PROCEDURE;
          PROCEDURE Large; VAR a: ARRAY 3000 OF SHORTCHAR; BEGIN a := "x"; Out.Char(a[0]) END Large;
        BEGIN p := Large; p END M.
        """);
    assertThat(puck.launch("run", "-O0", "--board", "b", "M.cp"))
        .isEqualTo(new Puck.Outcome(0, "x", ""));
    assertThat(puck.compile("build", "-O0", "--size", "--board", "b", "M.cp").out())
        .containsPattern("\n +\\d+ +4  M\n")
        .containsPattern("stack: at most 3\\d{3} bytes are needed, by .*M.Large");

    puck.write("b", board + "stack = 3K");
    assertThat(puck.compile("build", "-O0", "--board", "b", "M.cp").err())
        .contains("warning: the program may need 3", "but the board has 3072");
    assertThat(puck.compile("build", "-O0", "--traps", "code", "--board", "b", "M.cp").status())
        .isEqualTo(1);

    puck.write(
        "M.cp",
        "MODULE M; PROCEDURE P (n: INTEGER); BEGIN IF n > 0 THEN P(n - 1) END END P; BEGIN P(3) END M.");
    assertThat(puck.compile("build", "-O0", "--size", "--board", "b", "M.cp").out())
        .contains("M.P may call itself");
  }

  @Test
  void everyStoreReachesADeviceInOrder() throws Exception {
    puck.write("b", SERIAL);
    puck.write(
        "V.cp",
        """
        MODULE V; IMPORT SYSTEM;
          TYPE Port = RECORD [volatile] data: ARRAY 2 OF INTEGER END; Chip = POINTER TO RECORD [untagged] port: Port END;
          VAR chip: Chip;
          PROCEDURE Twice (VAR port: Port); BEGIN port.data[0] := ORD("c"); port.data[0] := ORD("d") END Twice;
        BEGIN chip := SYSTEM.VAL(Chip, 4000C000H);
          chip.port.data[0] := ORD("a"); SYSTEM.BARRIER; chip.port.data[0] := ORD("b"); Twice(chip.port)
        END V.
        """);
    assertThat(puck.launch("run", "--board", "b", "V.cp").out()).isEqualTo("abcd");
    puck.write(
        "p.pas",
        """
        program p(output); const uart = 1073790976; control = 1073791024;
        begin poke(uart, 97); poke(uart, 'b'); barrier; poke(control, 769); write(peek(control):1) end.
        """);
    assertThat(puck.launch("run", "--board", "b", "p.pas").out()).startsWith("ab769");
    puck.write(
        "A.obn",
        """
        MODULE A; IMPORT SYSTEM, Out;
          PROCEDURE Caller(): INTEGER; BEGIN SYSTEM.LDREG(13, SYSTEM.REG(13)) RETURN SYSTEM.REG(14) END Caller;
        BEGIN SYSTEM.EMIT(0F3BF8F5FH); SYSTEM.EMITH(0BF00H);
          ASSERT(ODD(Caller()) & (ABS(Caller() - SYSTEM.REG(15)) < 100)); Out.Int(SYSTEM.REG(13) DIV 1000000H, 0)
        END A.
        """);
    assertThat(puck.launch("run", "--permissive", "--board", "b", "A.obn").out()).isEqualTo("32");
  }

  @ParameterizedTest
  @CsvSource({"cortex-m0plus, true", "cortex-m7, false", "cortex-m33, true", "rv32imc, true"})
  void furtherProcessorsRun(String target, boolean callsForDoubles) throws Exception {
    puck.write(
        "M.cp",
        "MODULE M; IMPORT In, Out; VAR x: REAL; BEGIN In.Real(x); Out.Real((x + 1) / 4, 0) END M.");
    assertThat(puck.launch("run", "--target", target, "M.cp"))
        .isEqualTo(new Puck.Outcome(0, "0.25", ""));
    puck.compile("build", "--target", target, "M.cp");
    assertThat(
            Files.readString(folder.resolve("M"), StandardCharsets.ISO_8859_1)
                .matches("(?s).*__(adddf3|aeabi_dadd).*"))
        .isEqualTo(callsForDoubles);
  }

  @Test
  void whatTheProcessorCannotDoIsRefused() throws IOException {
    puck.write("b", SMALL);
    String hello = program("Hello.cp");
    assertThat(puck.compile("build", "--board", "b", "--cpu", "cortex-m0plus", hello).err())
        .contains("lacks instructions of cortex-m3");
    assertThat(
            puck.compile("build", "--board", "b", "--cpu", "cortex-m4", hello, "-o", "x.srec")
                .err())
        .contains("warning: x.srec is an ELF file");

    puck.write("M.cp", "MODULE M; PROCEDURE P; END P; END M.");
    puck.write("b", SMALL.replace("at 0\n", "at 0x80\n") + "interrupt 15 = M.P");
    assertThat(puck.compile("build", "--board", "b", "M.cp").status()).isZero();
    puck.write("b", SMALL.replace("at 0\n", "at 0x80\n") + "interrupt 16 = M.P");
    assertThat(puck.compile("build", "--board", "b", "M.cp").err())
        .contains("at 0x00000080", "multiple of 256");
  }

  private long size(String... arguments) throws IOException {
    Puck.Outcome outcome = puck.compile(with(List.of(arguments), "build", "-Os", "-o", "x.bin"));
    assertThat(outcome.status()).as(outcome.err()).isZero();
    return Files.size(folder.resolve("x.bin"));
  }

  private static String[] with(List<String> last, String... first) {
    return Stream.concat(Stream.of(first), last.stream()).toArray(String[]::new);
  }
}
