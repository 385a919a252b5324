package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static puck.e2e.FirmwareTest.SMALL;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Programs for boards that are linked with C, in C's project or in Puck's. */
class VendorProjectTest {
  @TempDir private Path folder;
  private Puck puck;

  @BeforeEach
  void enterFolder() {
    puck = new Puck(folder);
  }

  /** Unless the flag is read anew each time, the empty loop never ends. */
  @Test
  void cAndAssemblerJoinAProgram() throws Exception {
    puck.write("b", SMALL + "interrupt pendsv = M.Pend\ninterrupt systick = on_tick");
    puck.write("part.h", "#define MORE 1\n");
    puck.write(
        "part.c",
        """
        #include <errno.h>
        #include <stdlib.h>
        #include "part.h"
        static int level;
        _Thread_local int own = 100;
        __attribute__((section(".odd"))) static volatile int stray = 20;
        __attribute__((constructor)) static void prepare(void) { level = PART + MORE; }
        __attribute__((weak)) void on_done(int count) {}
        void on_pend(void) { on_done(1); }
        void on_tick(void) { on_done(2); }
        int part(const char *text) { strtol(text, NULL, 10); return level + stray + own++ + (errno == ERANGE); }
        """);
    puck.write(
        "next.S",
        ".syntax unified\n.thumb\n.global next\n.thumb_func\nnext: adds r0, #PART\nbx lr\n");
    puck.write(
        "M.obn",
        """
        MODULE M; IMPORT SYSTEM, Out;
          VAR done: INTEGER; p: POINTER TO RECORD a, b, c, d: INTEGER END;
          PROCEDURE Pend ["on_pend"];
          PROCEDURE Part ["part"] (text: ARRAY OF CHAR): INTEGER;
          PROCEDURE Next ["next"] (x: INTEGER): INTEGER;
          PROCEDURE ["on_done"] Done (count: INTEGER); BEGIN INC(done, count) END Done;
        BEGIN NEW(p); SYSTEM.PUT(0E000ED04H, {26, 28}); REPEAT UNTIL done = 3;
          Out.Int(Next(Part("99999999999")), 0)
        END M.
        """);
    String[] run = {"run", "--board", "b", "-DPART=4", "M.obn", "part.c", "next.S"};
    assertThat(puck.launch(run)).isEqualTo(new Puck.Outcome(0, "130", ""));
    puck.write("part.h", "#define MORE 22\n");
    assertThat(puck.launch(run).out()).isEqualTo("151");
    puck.write("b", SMALL + "interrupt systick = on_tack");
    assertThat(puck.compile("build", "--board", "b", "-DPART=4", "M.obn", "part.c", "next.S").err())
        .startsWith("b:5:21: error: 'on_tack'");
  }

  /** The program resets the processor once, through its vector. */
  @Test
  void variablesAndCodeLieWhereTheyArePlaced() throws Exception {
    puck.write("base.board", SMALL + "ram far = 4K at 0x21000000\nplace M.starts = far");
    puck.write(
        "b",
        "base = base.board\nplace M.starts = noinit\nplace M.buffer = far\nplace M.Fast = ram");
    puck.write(
        "M.cp",
        """
        MODULE M; IMPORT SYSTEM, Out;
          VAR starts: INTEGER; buffer: ARRAY 8 OF INTEGER; reset: PROCEDURE; p: POINTER TO ARRAY OF CHAR;
          PROCEDURE Fast (x: INTEGER); BEGIN Out.Int(x, 3) END Fast;
        BEGIN
          INC(starts); INC(buffer[7]); NEW(p, 200); Fast(starts); Fast(buffer[7]);
          IF starts = 1 THEN SYSTEM.GET(4, reset); reset END;
          Fast(SYSTEM.ADR(buffer) DIV 1000000H); Fast(SYSTEM.ADR(Fast) DIV 1000000H)
        END M.
        """);
    assertThat(puck.launch("run", "--board", "b", "M.cp"))
        .isEqualTo(new Puck.Outcome(0, "  1  1  2  1 33 32", ""));
    assertThat(puck.compile("build", "--board", "b", "M.cp").err())
        .endsWith("\nfar:   32 of 4096 bytes\n");
    puck.write("b", "base = base.board\nplace M.p = far\nplace M.Fast = far\nplace M.bufer = far");
    assertThat(puck.compile("build", "--board", "b", "M.cp").err())
        .contains("M.p holds pointers", "only in ram", "did you mean M.buffer");
    puck.write("b", "base = b");
    assertThat(puck.compile("check", "--board", "b", "M.cp").err()).contains("starts from itself");
  }

  @Test
  void objectsAreLinkedForABoard() throws Exception {
    puck.write("b", "base = stm32vldiscovery\ninterrupt pendsv = Events.Pend");
    puck.write(
        "Count.cp",
        "MODULE Count; VAR n*: INTEGER; PROCEDURE Wait*; BEGIN REPEAT UNTIL n > 0 END Wait; END Count.");
    puck.write(
        "Events.cp",
        "MODULE Events; IMPORT Count; PROCEDURE Pend; BEGIN INC(Count.n) END Pend; END Events.");
    puck.write(
        "M.cp",
        """
        MODULE M; IMPORT SYSTEM, Count, Out, Time;
        BEGIN Count.n := 0; SYSTEM.PUT(0E000ED04H, {28}); Count.Wait; Time.Sleep(1); Out.Int(Count.n, 0) END M.
        """);
    assertThat(puck.compile("build", "-c", "--board", "b", "Count.cp", "Events.cp", "M.cp"))
        .isEqualTo(new Puck.Outcome(0, "", ""));
    assertThat(puck.launch("run", "--board", "b", "M.o", "Count.o", "Events.o"))
        .isEqualTo(new Puck.Outcome(0, "1", ""));
    assertThat(puck.compile("build", "--board", "b", "M.o", "Count.o", "-o", "m.hex").err())
        .startsWith("flash: ");
  }

  @Test
  void aLibraryJoinsAProgramInC() throws IOException, InterruptedException {
    puck.write(
        "Lists.obn",
        """
        MODULE Lists; IMPORT Out;
          TYPE Node = POINTER TO RECORD next: Node; value: INTEGER END;
          VAR kept: Node;
          PROCEDURE Add*(value: INTEGER); VAR n: Node;
          BEGIN NEW(n); n.value := value; IF value MOD 100 = 0 THEN n.next := kept; kept := n END
          END Add;
          PROCEDURE Show*; VAR n: Node; sum: INTEGER;
          BEGIN n := kept; sum := 0; WHILE n # NIL DO INC(sum, n.value); n := n.next END; Out.Int(sum, 0)
          END Show;
        BEGIN Out.String("sum ")
        END Lists.
        """);
    puck.write(
        "main.c",
        """
        #include <stdio.h>
        #include <stdlib.h>
        #include "Lists.h"
        void puck_board_console(int byte) { putchar(byte); }
        int main(void) {
          for (int i = 1; i <= 2000; i++) Lists_Add(i);
          Lists_Show();
          exit(0);
        }
        """);
    assertThat(puck.compile("build", "--library", "--target", "cortex-m3", "Lists.obn"))
        .isEqualTo(new Puck.Outcome(0, "", ""));
    String link =
        "arm-none-eabi-gcc -mcpu=cortex-m3 -mthumb --specs=picolibc.specs --oslib=semihost -Wl,--defsym=__flash=0,--defsym=__ram=0x20000000 main.c libLists.a";
    Puck.Outcome linked = puck.execute("sh", "-c", link);
    assertThat(linked.status()).as(linked.err()).isZero();
    Puck.Outcome outcome =
        puck.execute(
            "qemu-system-arm",
            "-machine",
            "mps2-an385",
            "-display",
            "none",
            "-semihosting",
            "-kernel",
            "a.out");
    assertThat(outcome.out() + outcome.err()).isEqualTo("sum 21000");
  }
}
