package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import puck.host.Spawning;

/**
 * Puck's own boards, with the images that would be flashed: under QEMU without semihosting, and
 * under rp2040js.
 */
class NamedBoardsTest {
  private static final String BLINK = file("examples/boards/Blink.obn");
  private static final String ECHO = file("examples/boards/Echo.obn");
  private static final String DIALOGUE = "Type a line.\n> hello\n> bye\n";

  @TempDir private Path folder;
  private Puck puck;

  @BeforeEach
  void enterFolder() {
    puck = new Puck(folder).with("NODE_PATH", file("target/pico/node_modules"));
  }

  /** QEMU logs what is written to the lamp's port: it is lit, put out, and lit again. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      microbit         | arm     | microbit         | trace:nrf51_gpio_write  | 0x508 value 0x2000 | 0x50c value 0x2000
      lm3s6965evb      | arm     | lm3s6965evb      | trace:pl061_write       | 0x4 value 0xff     | 0x4 value 0x0
      stm32vldiscovery | arm     | stm32vldiscovery | unimp | 0x010, value 0x00000100 | 0x010, value 0x01000000
      netduinoplus2    | arm     | netduinoplus2    | unimp | 0x018, value 0x00000400 | 0x018, value 0x04000000
      hifive1          | riscv32 | sifive_e         | trace:sifive_gpio_write | 0xc value 0x0      | 0xc value 0x80000
      """)
  void theExamplesRunUnderQemu(
      String board, String family, String machine, String log, String on, String off)
      throws Exception {
    List<String> qemu = List.of("qemu-system-" + family, "-machine", machine);
    build("--board", board, BLINK, "-o", "blink");
    Path events = Files.createFile(folder.resolve("events"));
    Process blink = start(qemu, "-d", log, "-D", "events", "-kernel", "blink");
    try {
      await(() -> Files.readString(events).matches("(?s).*?%s.*?%s.*?%1$s.*".formatted(on, off)));
    } finally {
      blink.destroyForcibly();
    }

    build("--board", board, ECHO, "-o", "echo");
    Process echo = start(qemu, "-kernel", "echo");
    try {
      await(() -> serial().equals("Type a line.\n"));
      echo.getOutputStream().write("hello\nbye\n".getBytes(StandardCharsets.UTF_8));
      echo.getOutputStream().flush();
      await(() -> serial().equals(DIALOGUE));
    } finally {
      echo.destroyForcibly();
    }
  }

  @Test
  void theExamplesRunOnThePico() throws Exception {
    assertThat(onPico("pico", BLINK, 2100, ""))
        .contains("clock: 125000000 Hz, 115207 baud")
        .containsPattern("lit at: 0 100[0-3] 200[0-5]\n");
    assertThat(onPico("pico", ECHO, 100, "hello\nbye\n")).endsWith(DIALOGUE);
  }

  @Test
  void spiAndI2cReachDevices() throws Exception {
    String devices = file("tests/boards/Devices.obn");
    assertThat(onPico("pico", devices, 100, "")).endsWith("i2c  66\ni2c  16\nspi 106\n");

    // The board has a memory card, and gets a thermometer whose limit is written and read back.
    build("--board", "lm3s6965evb", devices, "-o", "devices");
    Files.write(folder.resolve("card"), new byte[1 << 20]);
    Process qemu =
        start(
            List.of("qemu-system-arm", "-machine", "lm3s6965evb"),
            "-device",
            "tmp105,address=0x50",
            "-drive",
            "if=sd,format=raw,file=card",
            "-kernel",
            "devices");
    try {
      await(() -> serial().equals("i2c  66\ni2c  16\nspi   1\n"));
    } finally {
      qemu.destroyForcibly();
    }
  }

  /** The time is that of the emulator, which counts cycles. */
  @Test
  void aCollectionHoldsInterruptsBackOnlyIfAHandlerStoresAPointer() throws Exception {
    String latency = file("tests/boards/Latency.obn");
    assertThat(onPico("pico", latency, 2000, "")).endsWith("held back: 0 us\n12502500\n");
    puck.write("moving.board", "base = pico\ninterrupt 0 = Latency.Moving");
    Matcher held =
        Pattern.compile("held back: (\\d+) us\n12502500\n")
            .matcher(onPico("moving.board", latency, 2000, ""));
    assertThat(held.find()).isTrue();
    assertThat(Integer.parseInt(held.group(1))).isGreaterThan(1000);
  }

  @Test
  void runTakesPipedInputAndEndsWithItsReader() throws Exception {
    String launcher = Puck.LAUNCHER.toString();
    assertThat(
            puck.execute(
                List.of(launcher, "run", "--board", "stm32vldiscovery", ECHO),
                "hello\nbye\n".getBytes(StandardCharsets.UTF_8)))
        .isEqualTo(new Puck.Outcome(0, DIALOGUE, ""));
    puck.write("p.pas", "program p(output); begin while true do writeln('again') end.");
    assertThat(puck.execute("sh", "-c", "\"$0\" run --board microbit p.pas | head -n 2", launcher))
        .isEqualTo(new Puck.Outcome(0, "again\nagain\n", ""));
  }

  @Test
  void boardsAreListedAndNamesAreChecked() {
    assertThat(puck.compile("targets").out())
        .containsPattern("\npico +cortex-m0plus +Raspberry Pi Pico");
    assertThat(puck.compile("check", "--board", "pica", BLINK).err())
        .contains("no board of that name; the boards are hifive1, ");
    assertThat(puck.compile("run", "--board", "pico", BLINK).err())
        .contains("QEMU has no model of the pico");
  }

  private String onPico(String board, String program, int milliseconds, String input)
      throws Exception {
    build("--board", board, program, "-o", "x.uf2");
    Puck.Outcome outcome =
        puck.execute(
            "node", file("tests/boards/pico.js"), "x.uf2", Integer.toString(milliseconds), input);
    assertThat(outcome.err()).isEmpty();
    return outcome.out();
  }

  private void build(String... arguments) {
    List<String> command = new ArrayList<>(List.of("build", "-Os"));
    command.addAll(List.of(arguments));
    Puck.Outcome outcome = puck.compile(command);
    assertThat(outcome.err()).matches("flash: .*\nRAM: .*\n");
  }

  private Process start(List<String> qemu, String... more) throws IOException {
    List<String> command = new ArrayList<>(qemu);
    command.addAll(List.of("-display", "none", "-monitor", "none", "-serial", "stdio"));
    command.addAll(List.of(more));
    return Spawning.start(
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(folder.resolve("serial").toFile()));
  }

  private String serial() throws IOException {
    return Files.readString(folder.resolve("serial"));
  }

  private void await(Callable<Boolean> condition) throws Exception {
    for (int i = 0; i < 1500 && !condition.call(); i++) {
      TimeUnit.MILLISECONDS.sleep(20);
    }
    assertThat(condition.call()).as("with the output '%s'", serial()).isTrue();
  }

  private static String file(String name) {
    return Puck.PROJECT.resolve(name).toString();
  }
}
