package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import puck.target.Target;

/** The choice of a target, and what programs find there. */
class TargetsTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({
    "x86_64-linux, 8, 16",
    "i386-linux, 4, 12",
    "aarch64-linux, 8, 16",
    "arm-linux, 4, 16",
    "riscv64-linux, 8, 16",
    "cortex-m0, 4, 16",
    "cortex-m3, 4, 16",
    "cortex-m4f, 4, 16",
    "riscv32, 4, 16"
  })
  void sizesFollowTheTargetWithoutAnyTool(String target, int address, int record)
      throws IOException {
    Puck puck = new Puck(folder).with("PATH", "");
    puck.write(
        "M.cp",
        "MODULE M; IMPORT SYSTEM; TYPE R = RECORD [untagged] b: BYTE; x: REAL END;"
            + " VAR a*: ARRAY SIZE(SYSTEM.ADDRESS) OF BYTE; r*: ARRAY SIZE(R) OF BYTE; END M.");
    assertThat(puck.compile("emit", "--target", target, "M.cp").out())
        .contains(
            "@M.a = dso_local global [" + address + " x i8]",
            "@M.r = dso_local global [" + record + " x i8]");
  }

  @Test
  void missingToolsAreNamed() throws IOException {
    Puck puck = new Puck(folder);
    assertThat(puck.compile("targets").out())
        .containsPattern("cortex-m3 .* ready")
        .containsPattern("aarch64-linux .* ready");

    try (Scratch bin = new Scratch()) {
      linkClangAndLinker(puck, bin.path());
      assertCortexToolsAreMissing(puck.with("PATH", bin.path().toString()));
    }
  }

  private static void linkClangAndLinker(Puck puck, Path bin) throws IOException {
    String report = puck.compile("doctor").out();
    for (String tool : List.of("clang", "linker")) {
      Path path = Path.of(report.replaceFirst("(?s).*\nok +" + tool + " [^/]*(/\\S+).*", "$1"));
      Files.createSymbolicLink(bin.resolve(path.getFileName()), path);
    }
  }

  private static void assertCortexToolsAreMissing(Puck puck) {
    assertThat(puck.compile("targets").out())
        .containsPattern("cortex-m3 .* needs gcc-arm-none-eabi to build, qemu-system-arm to run");
    Puck.Outcome build = puck.compile("build", "--target", "cortex-m3", program("Hello.cp"));
    assertThat(build.status()).isEqualTo(3);
    assertThat(build.err()).contains("apt-get install", "gcc-arm-none-eabi");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cortex-m0", "cortex-m4f", "riscv32", "arm-linux"})
  void runPassesArgumentsStreamsAndStatus(String target) throws Exception {
    Puck puck = new Puck(folder);

    puck.write(
        "Echo.cp",
        """
        MODULE Echo; IMPORT Args, Out;
          VAR i: INTEGER; s: ARRAY 20 OF CHAR; x: SHORTREAL;
        BEGIN
          FOR i := 1 TO Args.Count() DO Args.Get(i, s); Out.String("[" + s + "]") END;
          x := SHORT(0.25 * i); Out.Real(x * x, 0);
          HALT(42)
        END Echo.
        """);
    Puck.Outcome outcome =
        puck.launch("run", "--target", target, "Echo.cp", "--", "a b", "", "c,\\d");
    assertThat(outcome.out()).as(outcome.err()).isEqualTo("[a b][][c,\\d]1.0");
    assertThat(outcome.err()).startsWith("Echo.cp:6:3: trap: HALT(42)\n");
    assertThat(outcome.status()).isEqualTo(42);
  }

  @Test
  void whatNeedsAnOperatingSystemIsRefused() throws IOException {
    Puck puck = new Puck(folder);
    puck.write(
        "M.Mod", "MODULE M; IMPORT Files; VAR f: Files.File; BEGIN f := Files.Old(\"x\") END M.");
    Puck.Outcome files = puck.compile("build", "--target", "cortex-m3", "M.Mod");
    assertThat(files.status()).isEqualTo(1);
    assertThat(files.err())
        .isEqualTo(
            "puck: the program uses files, for which it needs an operating system, and cortex-m3 has none\n");
    assertThat(puck.compile("build", "--target", "cortex-m3", "--gc", "boehm", "M.Mod").err())
        .contains("use --gc builtin");
  }

  /** The host's C library is the reference; its functions are themselves up to two units off. */
  @Test
  void boardsComputeRealsAsTheHostDoes() throws Exception {
    Random random = new Random(1);
    StringBuilder input =
        new StringBuilder(
            "0.0 0.0 -1.0 0.5 1.0 -3.0 -2.0 3.0 4.9E-324 1.0 1.7976931348623157E308 -1.0 9007199254740993.0 1.0\n");
    for (int i = 0; i < 800; i++) {
      int spread = List.of(1, 4, 40, 1020).get(random.nextInt(4));
      input
          .append(Math.scalb(2 * random.nextDouble() - 1, random.nextInt(2 * spread + 1) - spread))
          .append('\n');
    }
    List<String> expected = reals(Target.host().orElseThrow(), input.toString());
    List<String> actual = reals(Target.CORTEX_M3, input.toString());
    assertThat(actual).hasSize(407).hasSameSizeAs(expected);
    for (int line = 0; line < actual.size(); line++) {
      String[] board = actual.get(line).split(";", -1);
      String[] host = expected.get(line).split(";", -1);
      assertClose(board[0], host[0], 0);
      assertClose(board[1], host[1], 2);
    }
  }

  private List<String> reals(Target target, String input) throws Exception {
    Puck puck = new Puck(folder);
    assertThat(puck.compile("build", "--target", target.name(), program("Reals.cp")).status())
        .isZero();
    return puck.execute(
            Emulation.command(target, folder.resolve("Reals"), List.of()),
            input.getBytes(StandardCharsets.UTF_8))
        .out()
        .lines()
        .toList();
  }

  /** The first word is text, and the others are the bits of reals. */
  private static void assertClose(String actual, String expected, long units) {
    String[] found = actual.split(" ", -1);
    String[] wanted = expected.split(" ", -1);
    assertThat(found).startsWith(wanted[0]).hasSameSizeAs(wanted);
    for (int i = 1; i < found.length; i++) {
      assertThat(bits(found[i]))
          .as("word %d of %s", i, expected)
          .isBetween(
              bits(wanted[i]) - Math.min(units, bits(wanted[i]) & Long.MAX_VALUE),
              bits(wanted[i]) + units);
    }
  }

  /** All NaNs are the same. */
  private static long bits(String word) {
    return Double.doubleToLongBits(Double.longBitsToDouble(Long.parseLong(word)));
  }

  static String program(String name) {
    return Puck.PROJECT.resolve("tests/targets").resolve(name).toString();
  }
}
