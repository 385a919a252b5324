package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static puck.e2e.TargetsTest.program;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Flashing, the monitor, the debugger and register descriptions, with stand-ins for the hardware.
 */
class BoardToolsTest {
  private static final String HELLO = program("Hello.cp");

  @TempDir private Path folder;
  private Puck puck;

  @BeforeEach
  void enterFolder() {
    puck = new Puck(folder);
  }

  @Test
  void flashCopiesToAVolume() throws IOException {
    Files.createDirectory(folder.resolve("drive"));
    assertThat(puck.compile("flash", "--board", "pico", "--volume", "drive", HELLO).err())
        .endsWith("flashed to drive\n");
    puck.compile("build", "--board", "pico", HELLO, "-o", "x.uf2");
    assertThat(folder.resolve("drive/firmware.uf2"))
        .hasSameBinaryContentAs(folder.resolve("x.uf2"));
    assertThat(puck.compile("flash", "--board", "pico", "--volume", "none", HELLO).err())
        .contains("none is not a folder");
    assertThat(puck.compile("flash", HELLO).err()).contains("needs --board");
  }

  @Test
  void flashCallsAProgrammer() throws IOException {
    for (String tool : List.of("openocd", "probe-rs")) {
      Path script =
          puck.write(
              "bin/" + tool, "#!/bin/sh\necho \"${0##*/} $*\" >> calls\ntest ! -f unplugged\n");
      assertThat(script.toFile().setExecutable(true)).isTrue();
    }
    puck.with("PATH", folder.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
    assertThat(puck.compile("flash", "--board", "microbit", HELLO).status()).isZero();
    assertThat(puck.compile("flash", "--board", "microbit", "--with", "probe-rs", HELLO).status())
        .isZero();
    assertThat(Files.readString(folder.resolve("calls")))
        .matches(
            """
            openocd .* -f interface/cmsis-dap.cfg -f target/nrf51.cfg -c program (/.*) verify reset exit
            probe-rs download --chip nRF51822_xxAA /.*
            probe-rs reset --chip nRF51822_xxAA
            """);
    puck.write("unplugged", "");
    assertThat(puck.compile("flash", "--board", "microbit", HELLO).status()).isEqualTo(3);
  }

  @Test
  void theMonitorRelaysBothWaysUntilThePortHasGone() throws Exception {
    String board =
        """
        import os, pty, subprocess, sys, termios
        board, port = pty.openpty()
        monitor = subprocess.Popen([sys.argv[1], 'monitor', os.ttyname(port), '--baud', '9600'],
                                   stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE)
        monitor.stderr.readline()
        print(termios.tcgetattr(port)[5] == termios.B9600)
        monitor.stdin.write(b'ping\\n'); monitor.stdin.close()
        print(os.read(board, 100))
        os.write(board, b'pong\\r\\x03\\n')
        print(monitor.stdout.readline())
        os.close(board)
        print(monitor.wait())
        """;
    assertThat(puck.execute("python3", "-c", board, Puck.LAUNCHER.toString()))
        .isEqualTo(new Puck.Outcome(0, "True\nb'ping\\n'\nb'pong\\r\\x03\\n'\n0\n", ""));
    puck.write("plain", "kept");
    assertThat(puck.compile("monitor", "plain").err())
        .contains("cannot use plain as a serial port");
    assertThat(folder.resolve("plain")).hasContent("kept");
  }

  /** The debugger here says only "continue". */
  @Test
  void runWaitsForTheDebugger() throws Exception {
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, loopback)) {
      port = free.getLocalPort();
    }
    Process run =
        puck.start(
            "run", "--board", "lm3s6965evb", "--gdb", "--gdb-port", Integer.toString(port), HELLO);
    try (BufferedReader errors =
        new BufferedReader(new InputStreamReader(run.getErrorStream(), StandardCharsets.UTF_8))) {
      assertThat(errors.readLine()).contains("target remote 127.0.0.1:" + port);
      try (Socket debugger = connect(loopback, port)) {
        assertThat(run.waitFor(300, TimeUnit.MILLISECONDS)).isFalse();
        assertThat(run.getInputStream().available()).isZero();
        debugger.getOutputStream().write("+$c#63".getBytes(StandardCharsets.US_ASCII));
        assertThat(new String(run.getInputStream().readNBytes(5), StandardCharsets.UTF_8))
            .isEqualTo("Hello");
      }
    } finally {
      run.destroy();
    }
  }

  @Test
  void aChipsDescriptionBecomesAModule() throws Exception {
    Path chip = Puck.PROJECT.resolve("tests/boards/chip.svd");
    assertThat(puck.compile("bind", chip.toString())).isEqualTo(new Puck.Outcome(0, "", ""));
    puck.write(
        "M.obn",
        """
        MODULE M; IMPORT C := chip;
        BEGIN
          ASSERT((C.UART0_CTRL = 0E0001004H) & (C.UART1_COPY = 40002008H) & (C.IRQ_UART0 = 5));
          ASSERT((C.UART1_CH1_DATAB = 40002116H) & (C.UART0_CH_DATA_LOW_Mask = {1 .. 7}));
          ASSERT((C.UART0_COPY_PARITY = 4) & (C.UART0_CTRL_PARITY_Width = 2) & (C.UART0_CTRL_TOP_Mask = {31}));
          ASSERT((C.UART0_CTRL_PARITY_Even = 2) & (C.UART0_CTRL_PARITY_Width_ = 3))
        END M.
        """);
    assertThat(puck.launch("run", "M.obn")).isEqualTo(new Puck.Outcome(0, "", ""));

    String text = Files.readString(chip);
    for (List<String> damage :
        List.of(
            List.of("</device>", "", "bad.svd:"),
            List.of("<device>", "<!DOCTYPE device []><device>", "DOCTYPE"),
            List.of("0x40002000", "far", "in UART1: 'far' in <baseAddress>"),
            List.of("derivedFrom=\"UART0\"", "derivedFrom=\"UART1\"", "no UART1 to derive from"),
            List.of("[5:4]", "[4:5]", "in UART0.CTRL.PARITY: the bits"))) {
      puck.write("bad.svd", text.replace(damage.get(0), damage.get(1)));
      Puck.Outcome outcome = puck.compile("bind", "bad.svd", "-o", "Bad.cp");
      assertThat(outcome.err()).contains(damage.get(2));
      assertThat(outcome.status()).isEqualTo(1);
    }
  }

  private static Socket connect(InetAddress address, int port)
      throws IOException, InterruptedException {
    for (int attempt = 0; ; attempt++) {
      try {
        return new Socket(address, port);
      } catch (ConnectException early) {
        if (attempt == 600) {
          throw early;
        }
        TimeUnit.MILLISECONDS.sleep(50);
      }
    }
  }
}
