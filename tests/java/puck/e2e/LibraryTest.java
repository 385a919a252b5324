package puck.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import puck.e2e.Puck.Outcome;
import puck.host.Spawning;

/** What the library does with the world around a program, which a language case cannot show. */
class LibraryTest {
  private static final Path SOURCES = Puck.PROJECT.resolve("tests/library/driven");
  private static final int LOST_DATA = 74;

  /** A limit on the size of files fails a write as a full disk does, and needs no privileges. */
  private static final String SMALL_DISK = "ulimit -f 8; ";

  @TempDir private static Path programs;
  @TempDir private Path folder;
  private Puck puck;

  @BeforeAll
  static void build() {
    for (String source :
        List.of(
            "Disk.Mod", "Doubling.Mod", "Process.cp", "Queue.cp", "Reals.Mod", "Recursion.cp")) {
      String name = source.substring(0, source.indexOf('.'));
      Outcome built =
          new Puck(programs).compile("build", SOURCES.resolve(source).toString(), "-o", name);
      assertThat(built).isEqualTo(new Outcome(0, "", ""));
    }
  }

  @BeforeEach
  void oldFile() throws IOException {
    puck = new Puck(folder).with("PATH", programs + ":" + System.getenv("PATH"));
    puck.write("data", "old");
  }

  private Outcome shell(String script) throws Exception {
    return puck.execute("sh", "-c", script);
  }

  private void assertOnlyFile(String content) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files).containsExactly(folder.resolve("data"));
    }
    assertThat(folder.resolve("data")).hasContent(content);
  }

  private static Process start(Path folder, String program, String... arguments)
      throws IOException {
    List<String> command =
        Stream.concat(Stream.of(programs.resolve(program).toString()), Stream.of(arguments))
            .toList();
    return Spawning.start(new ProcessBuilder(command).directory(folder.toFile()));
  }

  @Test
  void fullDiskIsReportedAndKeepsTheOldFile() throws Exception {
    for (String size : List.of("10000", "1000000")) {
      Outcome outcome = shell(SMALL_DISK + "Disk replace data " + size);
      assertThat(outcome.status()).isEqualTo(LOST_DATA);
      assertThat(outcome.err()).startsWith("cannot write 'data': File too large\n");
      assertOnlyFile("old");
    }
  }

  @Test
  void fullDiskIsTheResultOfBlackBoxRegister() throws Exception {
    assertThat(shell(SMALL_DISK + "Process register")).isEqualTo(new Outcome(0, "81 81", ""));
    assertOnlyFile("old");
  }

  @Test
  void bytesThatWereNeverClosedAreWrittenAtTheEnd() throws Exception {
    assertThat(shell("Disk append data 2").status()).isZero();
    assertThat(shell("Disk trap data 1").status()).isEqualTo(70);
    assertOnlyFile("oldxxx");
    for (String ending : List.of("append", "trap")) {
      Outcome outcome = shell(SMALL_DISK + "Disk " + ending + " data 10000");
      assertThat(outcome.status()).isEqualTo(LOST_DATA);
      assertThat(outcome.err()).containsOnlyOnce("cannot write 'data': File too large");
    }
  }

  @Test
  @Timeout(300)
  void programThatIsKilledBeforeRegisterLeavesNoTrace() throws Exception {
    Process writer = start(folder, "Disk", "wait", "data", "1000000");
    try (BufferedReader output = writer.inputReader(UTF_8)) {
      assertThat(output.readLine()).isEqualTo("written");
      assertOnlyFile("old");
    } finally {
      writer.destroyForcibly().waitFor();
    }
    assertOnlyFile("old");
  }

  @Test
  void registerSwapsTheFileAndKeepsLinksAndPermissions() throws Exception {
    assertThat(
            shell(
                "chmod 640 data; ln -s data link; exec 3<data; Disk replace link 3; cat <&3; test -L link && rm link"))
        .isEqualTo(new Outcome(0, "old", ""));
    assertOnlyFile("xxx");
    assertThat(Files.getPosixFilePermissions(folder.resolve("data")))
        .isEqualTo(PosixFilePermissions.fromString("rw-r-----"));
  }

  @Test
  void pipesAreReadAndWrittenButNotReplaced() throws Exception {
    assertThat(shell("mkfifo pipe; Disk replace pipe 70000 & Disk length pipe; wait; test -p pipe"))
        .isEqualTo(new Outcome(0, "70000", ""));
  }

  @Test
  void redirectedOutputIsWrittenToButNotReplaced() throws Exception {
    assertThat(shell("{ Process stream /dev/stdout; Process stream /dev/stderr 2>&1; } >> data"))
        .isEqualTo(new Outcome(0, "", ""));
    assertOnlyFile("old<x><x>");
  }

  @Test
  void nameThatIsTooLongOrAFoldersIsTheResultOfRegister() throws Exception {
    assertThat(shell("Process names")).isEqualTo(new Outcome(0, "1 1", ""));
    assertOnlyFile("old");
  }

  @Test
  void deviceIsNotCalledAFolder() throws Exception {
    assertThat(shell("Doubling /dev/null").err())
        .startsWith("cannot read '/dev/null': Operation not supported\n");
  }

  @Test
  void folderIsListedWhenForgottenFilesHoldAllHandles() throws Exception {
    assertThat(shell("ulimit -n 40; Process list")).isEqualTo(new Outcome(0, "100", ""));
  }

  @Test
  void millionActionsRunInOrder() throws Exception {
    assertThat(shell("timeout 60 Queue")).isEqualTo(new Outcome(0, "666666", ""));
  }

  @Test
  void longTextIsEditedWhileItIsScanned() throws Exception {
    puck.write("data", "-17 ".repeat(3_000_000) + "4");
    assertThat(shell("timeout 60 Doubling data")).isEqualTo(new Outcome(0, "", ""));
    assertThat(Files.readString(folder.resolve("data")).split(" ", -1))
        .hasSize(3_000_001)
        .containsOnly("-34", "8");
  }

  @Test
  void callStackCountsARecursionAndSaysWhereItIsCut() throws Exception {
    assertThat(shell("echo 5000 | Recursion").err().replace(SOURCES + "/", ""))
        .endsWith(
            """
              in Recursion.Descend (Recursion.cp:8)
              in Recursion.Descend (Recursion.cp:9), 5000 times
              in Recursion.BEGIN (Recursion.cp:12)
            """);
    assertThat(shell("echo 50000 | Recursion").err())
        .endsWith("Recursion.cp:9), at least 9999 times\n  and more\n");
  }

  @Test
  void forgottenFilesGiveBackTheirHandlesAndKeepTheirBytes() throws Exception {
    assertThat(shell("ulimit -n 40; Disk many data 300; cat data?* | wc -c").out().strip())
        .isEqualTo("300");
  }

  @Test
  void exitClosesTheModulesWhoseBodiesHaveFinished() throws Exception {
    assertThat(shell("Process exit 3")).isEqualTo(new Outcome(3, "closed", ""));
    assertThat(shell("Process leave")).isEqualTo(new Outcome(4, "own, imported", ""));
    assertThat(shell("Process exit 256").status()).isEqualTo(70);
  }

  @Test
  void argumentsAndEnvironmentAreUtf8() throws Exception {
    String euro = "$(printf '\\342\\202\\254')";
    assertThat(shell("SET=" + euro + " EMPTY= TZ=EAST-2 Process environment " + euro))
        .isEqualTo(new Outcome(0, "8364 8364 1 -120", ""));
  }

  @Test
  void statusAndThrowGoToStandardError() throws Exception {
    Outcome outcome = shell("Process throw");
    assertThat(outcome.status()).isEqualTo(70);
    assertThat(outcome.err()).startsWith("2 left\nbroken\n");
  }

  @Test
  @Timeout(300)
  void promptsAppearBeforeInputIsAwaited() throws Exception {
    Process dialogue = start(folder, "Process", "double");
    try (BufferedReader output = dialogue.inputReader(UTF_8)) {
      assertThat(output.readLine()).isEqualTo("number?");
      dialogue.getOutputStream().write("4\n".getBytes(UTF_8));
      dialogue.getOutputStream().flush();
      assertThat(output.readLine()).isEqualTo("8");
    } finally {
      dialogue.destroyForcibly().waitFor();
    }
  }

  /** The input is longer than In's buffer, so some numerals lie across its end. */
  @Test
  void realsAreReadAndWrittenCorrectlyRounded() throws Exception {
    Random random = new Random(1);
    List<Double> reals =
        IntStream.range(0, 6000)
            .mapToObj(
                i ->
                    switch (i % 3) {
                      case 0 -> Double.longBitsToDouble(random.nextLong(1, 0x7FF0_0000_0000_0000L));
                      case 1 -> Math.scalb(random.nextDouble(1, 2), random.nextInt(-70, 70));
                      default -> random.nextInt(1, 100_000) / (i % 2 == 0 ? 1000.0 : 64.0);
                    })
            .toList();
    String input = String.join("\n", reals.stream().map(String::valueOf).toList());
    List<String> lines =
        puck.execute(List.of(programs.resolve("Reals").toString()), input.getBytes(UTF_8))
            .out()
            .lines()
            .toList();
    assertThat(lines).hasSameSizeAs(reals);
    for (int i = 0; i < reals.size(); i++) {
      BigDecimal exact = new BigDecimal(reals.get(i));
      List<String> forms = List.of(lines.get(i).replace('D', 'E').split(" ", -1));
      BigDecimal faithful = new BigDecimal(forms.get(0)).stripTrailingZeros();
      assertThat(Double.valueOf(forms.get(0))).isEqualTo(reals.get(i));
      assertThat(faithful)
          .isEqualByComparingTo(
              exact.round(new MathContext(faithful.precision(), RoundingMode.HALF_EVEN)));
      assertThat(forms.get(1))
          .isEqualTo(exact.setScale(i % 25, RoundingMode.HALF_EVEN).toPlainString());
    }
  }
}
