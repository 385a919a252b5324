package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static puck.e2e.TargetsTest.program;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import puck.host.Spawning;

/** Programs for a board that a file describes. */
class BoardTest {
  private static final Path EXAMPLE = Puck.PROJECT.resolve("examples/embedded");
  private static final String MPS2 =
      "cpu = cortex-m3\nflash = 128K at 0\nram = 64K at 0x20000000\nemulator = mps2-an385\n";
  private static final String VIRT =
      "cpu = riscv32\nflash = 128K at 0x80000000\nram = 64K at 0x80100000\nemulator = virt\n";
  private static final String TICKS =
      IntStream.rangeClosed(1, 5)
          .mapToObj(i -> "tick " + i + " after " + i + "00 ms\n")
          .collect(Collectors.joining());

  @TempDir private Path folder;
  private Puck puck;

  @BeforeEach
  void enterFolder() {
    puck = new Puck(folder);
  }

  @Test
  void theExampleDrivesItsSerialPortAndTimer() throws Exception {
    assertThat(new Puck(EXAMPLE).launch("run", "--board", "mps2.board", "Ticker.cp"))
        .isEqualTo(new Puck.Outcome(0, TICKS, ""));
  }

  /** With semihosting off, a request for it would fault. The program stops, but QEMU goes on. */
  @ParameterizedTest
  @CsvSource({"ticker.bin", "ticker.hex"})
  void anImageRunsWithoutADebugger(String image) throws Exception {
    Puck.Outcome build =
        puck.compile(
            "build",
            "-Os",
            "--board",
            EXAMPLE.resolve("mps2.board").toString(),
            EXAMPLE.resolve("Ticker.cp").toString(),
            "-o",
            image);
    assertThat(build.err())
        .matches(
            "flash: \\d+ of 65536 bytes\nRAM: +\\d+ of 16384 bytes, with 2048 of stack; \\d+ are left for the heap\n");
    Path serial = Files.createFile(folder.resolve("serial"));
    Process qemu =
        Spawning.start(
            new ProcessBuilder(
                    "qemu-system-arm",
                    "-machine",
                    "mps2-an385",
                    "-display",
                    "none",
                    "-serial",
                    "file:serial",
                    "-device",
                    "loader,file=" + image)
                .directory(folder.toFile()));
    try {
      for (int i = 0; i < 600 && Files.size(serial) < TICKS.length(); i++) {
        assertThat(qemu.waitFor(100, TimeUnit.MILLISECONDS)).isFalse();
      }
      assertThat(qemu.waitFor(200, TimeUnit.MILLISECONDS)).isFalse();
      assertThat(serial).hasContent(TICKS);
    } finally {
      qemu.destroyForcibly();
    }
  }

  @Test
  void hexRecordsHoldTheImageAcrossAPageBoundary() throws IOException {
    puck.write("b", MPS2.replace("at 0\n", "at 0x0800FC00\n"));
    puck.compile("build", "--board", "b", program("List.cp"), "-o", "x.bin");
    puck.compile("build", "--board", "b", program("List.cp"), "-o", "x.hex");
    List<String> lines = Files.readAllLines(folder.resolve("x.hex"));
    assertThat(lines)
        .startsWith(":020000040800F2")
        .contains(":020000040801F1")
        .endsWith(":00000001FF");
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    for (String line : lines) {
      byte[] record = HexFormat.of().parseHex(line.substring(1));
      assertThat((byte) IntStream.range(0, record.length).map(i -> record[i]).sum()).isZero();
      if (record[3] == 0) {
        assertThat(Integer.parseInt(line.substring(3, 7), 16))
            .isEqualTo((0xFC00 + data.size()) % 0x10000);
        data.write(record, 4, record[0]);
      }
    }
    assertThat(folder.resolve("x.bin")).hasBinaryContent(data.toByteArray());
  }

  @ParameterizedTest
  @CsvSource({"Hello.cp, 2048", "List.cp, 6144"})
  void programsAreSmall(String name, long most) throws IOException {
    Puck.Outcome build =
        new Puck(Puck.PROJECT.resolve("tests/targets"))
            .compile(
                "build",
                "--target",
                "cortex-m3",
                "-Os",
                name,
                "-o",
                folder.resolve("x.bin").toString());
    long size = Files.size(folder.resolve("x.bin"));
    assertThat(size).isLessThanOrEqualTo(most);
    assertThat(build.err()).startsWith("flash: " + size + " of ");
  }

  @Test
  void aSmallHeapIsUsedOverAndOver() throws Exception {
    puck.write("b", MPS2);
    assertThat(puck.launch("run", "--board", "b", program("Churn.cp")))
        .isEqualTo(new Puck.Outcome(0, "100 MB allocated, at least 16 KB live\n", ""));
    assertThat(puck.launch("run", "--board", "b", "--gc", "none", program("Churn.cp")).err())
        .endsWith("trap: out of memory\n");
  }

  @Test
  void aProgramThatDoesNotFitIsToldByHowMuch() throws IOException {
    puck.write(
        "M.cp",
        "MODULE M; IMPORT Out; VAR a: ARRAY 70000 OF SHORTCHAR; BEGIN a[69999] := 'x'; Out.String(LONG(a$)) END M.");
    puck.write("b", MPS2.replace("64K", "1M") + "stack = 1K");
    Matcher used =
        Pattern.compile("flash: (\\d+) .*\nRAM: +(\\d+) ")
            .matcher(puck.compile("build", "--board", "b", "M.cp").err());
    assertThat(used.find()).isTrue();
    puck.write("b", MPS2.replace("128K", "256") + "stack = 1K");
    assertThat(puck.compile("build", "--board", "b", "M.cp"))
        .isEqualTo(
            new Puck.Outcome(
                1,
                "",
                "puck: the program does not fit: it needs %d more bytes of flash and %d more bytes of RAM\n"
                    .formatted(
                        Long.parseLong(used.group(1)) - 256,
                        Long.parseLong(used.group(2)) - 65536)));
  }

  @Test
  void theBoardsModulesServeAProgramThatDoesNotImportThem() throws Exception {
    puck.write("board/b", MPS2 + "console = Port.Put\ninput = Port.Get\ntrap = Port.OnTrap");
    puck.write(
        "board/Port.obn",
        """
        MODULE Port; IMPORT SYSTEM, Out;
          VAR next: INTEGER;
          PROCEDURE Put(ch: CHAR); BEGIN SYSTEM.PUT(40004000H, ORD(ch)) END Put;
          PROCEDURE Get(): INTEGER; VAR c: INTEGER;
          BEGIN INC(next); IF next < 3 THEN c := ORD("0") + next ELSE c := -1 END RETURN c END Get;
          PROCEDURE OnTrap(status: INTEGER); BEGIN Out.String("status "); Out.Int(status, 0) END OnTrap;
        BEGIN SYSTEM.PUT(40004008H, 1)
        END Port.
        """);
    puck.write(
        "M.cp",
        "MODULE M; IMPORT In, Out; VAR i: INTEGER;\nBEGIN In.Open; In.Int(i); Out.Int(i, 0); Out.Ln; HALT(9) END M.");

    assertThat(puck.launch("run", "--board", "board/b", "M.cp"))
        .isEqualTo(new Puck.Outcome(9, "12\nM.cp:2:50: trap: HALT(9)\nstatus 9", ""));
  }

  /** Unless the count is read anew each time, the empty loop never ends. */
  @Test
  void aLoopSeesWhatAHandlerChanges() throws Exception {
    puck.write("b", VIRT + "interrupt timer = M.Tick");
    puck.write(
        "M.cp",
        """
        MODULE M; IMPORT SYSTEM, Interrupts, Out;
          VAR count: INTEGER;
          PROCEDURE Count; BEGIN INC(count); IF count = 5 THEN Interrupts.Disable(7) END END Count;
          PROCEDURE Tick; VAR now: LONGINT;
          BEGIN SYSTEM.GET(200BFF8H, now); SYSTEM.PUT(2004000H, now + 10000); Count
          END Tick;
        BEGIN
          Interrupts.Lock; Interrupts.Lock; Interrupts.Enable(7); Interrupts.Wait; Interrupts.Unlock;
          Out.Int(count, 2); Interrupts.Unlock;
          WHILE count < 5 DO END;
          Out.Int(count, 2)
        END M.
        """);
    assertThat(puck.launch("run", "--board", "b", "M.cp"))
        .isEqualTo(new Puck.Outcome(0, " 0 5", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      cortex-m3 | SYSTEM.PUT(0E000ED04H, {28})      | M.cp:2:\\d+: trap: an interrupt handler cannot allocate memory
      cortex-m3 | SYSTEM.PUT(0E000E100H, {5}); SYSTEM.PUT(0E000E200H, {5}) | trap: interrupt 5 has no handler
      cortex-m3 | Interrupts.Enable(500)            | trap: interrupt 500 has no handler
      cortex-m3 | SYSTEM.GET(70000000H, i)          | 0x\\w{8}: trap: invalid memory access at address 0x70000000
      riscv32   | SYSTEM.GET(70H, i)                | 0x8\\w{7}: trap: invalid memory access at address 0x00000070
      """)
  void faultsAreTraps(String cpu, String statement, String report) throws Exception {
    puck.write("b", cpu.equals("riscv32") ? VIRT : MPS2 + "interrupt pendsv = M.Handler");
    puck.write(
        "M.cp",
        "MODULE M; IMPORT SYSTEM, Interrupts; VAR i: INTEGER; p: POINTER TO ARRAY OF CHAR;\n"
            + "PROCEDURE Handler; BEGIN NEW(p, 1) END Handler; BEGIN "
            + statement
            + "; Interrupts.Wait END M.");
    Puck.Outcome outcome = puck.launch("run", "--board", "b", "M.cp");
    assertThat(outcome.err()).matches(report + "\n");
    assertThat(outcome.status()).isEqualTo(70);
  }

  @Test
  void aLinkerScriptOfOnesOwnIsReadEachTime() throws Exception {
    String usual = Files.readString(Puck.PROJECT.resolve("runtime-c/os/bare/board.ld"));
    puck.write("b", MPS2 + "linker-script = own.ld");
    puck.write(
        "M.cp",
        "MODULE M; IMPORT SYSTEM, Out; VAR i: INTEGER; BEGIN Out.Int(SYSTEM.ADR(i) DIV 1000000H, 0) END M.");
    for (int top : List.of(0x20, 0x21)) {
      puck.write("own.ld", usual.replace("ORIGIN = puck_ram_origin", "ORIGIN = " + (top << 24)));
      assertThat(puck.launch("run", "--board", "b", "M.cp").out()).isEqualTo(Integer.toString(top));
    }
    assertThat(puck.compile("build", "--board", "b", "M.cp", "-o", "own.ld").err())
        .contains("would overwrite");
    assertThat(puck.compile("build", "--board", "b", "M.cp", "-o", "b").err())
        .contains("would overwrite");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      cortex-m3          | z80                     | b:1:7: error: 'z80' is not one of cortex-m0
      128K at 0          | 128K                    | b:2:9: error: memory is given by its size and address
      128K               | lots                    | b:2:9: error: 'lots' is not a number
      0x20000000         | 0x100                   | b:3:7: error: RAM overlaps flash
      0x20000000         | 0xFFFFFF00              | b:3:7: error: memory must not be empty
      0x20000000         | 0x20000001              | b:3:14: error: 0x20000001 is not a multiple of 16
      ram =              | # ram =                 | b:1:1: error: the board file must give ram
      mps2-an385         | mps2-an385,dump-guest-core=on | b:4:12: error: 'mps2-an385,dump-guest-core=on' is not the name
      LAST               | stak = 2K               | b:5:1: error: a board has no 'stak'
      LAST               | stack 2K                | b:5:1: error: a line must be
      LAST               | stack = 16              | b:5:9: error: the stack must have at least 1K
      LAST               | cpu = riscv32           | b:5:1: error: cpu is set twice
      LAST               | linker-script = none.ld | b:5:17: error: there is no file none.ld
      LAST               | interrupt 240 = M.P     | b:5:11: error: '240' is no interrupt
      LAST               | interrupt 1 = M.P.Q     | b:5:15: error: 'M.P.Q' is not of the form
      LAST               | interrupt 1 = M.Q       | b:5:15: error: the program has no procedure M.Q
      LAST               | interrupt 1 = Other.P   | b:5:15: error: the program has no procedure Other.P
      LAST               | interrupt 1 = M.P       | b:5:15: error: an interrupt handler must have no parameters
      LAST               | console = M.P           | b:5:11: error: the console must take one character
      """)
  void mistakesInTheFileHaveTheirPlace(String old, String replacement, String error)
      throws IOException {
    puck.write("b", (MPS2 + "LAST").replace(old, replacement).replace("LAST", ""));
    puck.write("M.cp", "MODULE M; PROCEDURE P (VAR i: INTEGER); END P; END M.");
    Puck.Outcome outcome = puck.compile("check", "--board", "b", "M.cp");
    assertThat(outcome.err()).startsWith(error).containsOnlyOnce("error:");
    assertThat(outcome.status()).isEqualTo(1);
  }

  @Test
  void flagsMustAgreeWithTheBoard() throws IOException {
    puck.write("b", MPS2.replace("emulator", "# emulator"));
    assertThat(puck.compile("check", "--board", "b", "--target", "riscv32", program("Hello.cp")))
        .isEqualTo(
            new Puck.Outcome(
                2, "", "puck: --target is riscv32, but the board's cpu is cortex-m3\n"));
    assertThat(puck.compile("run", "--board", "b", program("Hello.cp")).err())
        .contains("b names no emulator");
  }
}
