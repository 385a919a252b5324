package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Replays the dialogues with gdb under tests/debugging. In NAME.gdb a line that starts with "(gdb)
 * " is a command, and the lines after it are what gdb must answer, where * stands for anything.
 */
class DebuggerTest {
  private static final Path FOLDER = Puck.PROJECT.resolve("tests/debugging");
  private static final String PROMPT = "(gdb) ";
  private static final Pattern PROLOGUE_END =
      Pattern.compile("(?s)Set prologue_end to true.*?Line by -?\\d+ to (\\d+)");
  private final Puck puck = new Puck(FOLDER);
  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource({
    "Inspected.cp, Inspected.gdb, -O0",
    "Inspected.cp, Optimised.gdb, -O2",
    "Inspected.cp, Printed.gdb, -O0",
    "Kinds.pas, PrintedKinds.gdb, -O0",
    "Bound.Mod, Bound.gdb, -O0",
    "Lists.obn, Lists.gdb, -O0",
    "Starts.cp, Starts.gdb, -O0",
    "Kinds.pas, Kinds.gdb, -O0"
  })
  void gdbAnswersAsRecorded(String source, String dialogue, String level)
      throws IOException, InterruptedException {
    String program = scratch.resolve("program").toString();
    Puck.Outcome build = puck.compile("build", "-g", level, source, "-o", program);
    assertThat(build.status()).as(build.err()).isZero();
    List<String> wanted = exchanges(Files.readString(FOLDER.resolve(dialogue)));
    List<String> command =
        new ArrayList<>(
            List.of("gdb", "-batch", "-nx", "-iex", "set debuginfod enabled off", program));
    for (String exchange : wanted) {
      String typed = exchange.lines().findFirst().orElseThrow();
      command.addAll(
          List.of("-ex", "echo " + typed + "\\n", "-ex", typed.substring(PROMPT.length())));
    }
    Puck.Outcome gdb = puck.execute(command, new byte[0]);
    List<String> answered = exchanges(gdb.out());
    assertThat(answered).as(gdb.err()).isNotEmpty().hasSameSizeAs(wanted);
    for (int i = 0; i < wanted.size(); i++) {
      assertThat(answered.get(i))
          .as(gdb.err())
          .matches(
              "(?s)"
                  + Stream.of(wanted.get(i).split("\\*", -1))
                      .map(Pattern::quote)
                      .collect(Collectors.joining(".*")));
    }
  }

  /** The host's gdb knows no other machine, so this reads the line table that gdb goes by. */
  @ParameterizedTest
  @ValueSource(strings = {"arm-linux", "cortex-m3", "riscv32"})
  void prologuesEndAtTheFirstStatement(String target) throws IOException, InterruptedException {
    String program = scratch.resolve("program").toString();
    Puck.Outcome build =
        puck.compile("build", "-g", "-O0", "--target", target, "Starts.cp", "-o", program);
    assertThat(build.status()).as(build.err()).isZero();
    List<String> source = Files.readAllLines(FOLDER.resolve("Starts.cp"));
    List<Integer> firsts =
        IntStream.rangeClosed(1, source.size())
            .filter(line -> source.get(line - 1).contains("(*FIRST*)"))
            .boxed()
            .toList();
    assertThat(firsts).isNotEmpty();
    assertThat(prologueEnds(program, "Starts.cp")).containsAll(firsts);
  }

  private List<Integer> prologueEnds(String program, String file)
      throws IOException, InterruptedException {
    String tables = puck.execute("arm-none-eabi-readelf", "--debug-dump=rawline", program).out();
    List<Integer> ends = new ArrayList<>();
    for (String table : tables.split("(?m)^ +Offset:", -1)) {
      if (table.contains(file)) {
        PROLOGUE_END
            .matcher(table)
            .results()
            .forEach(row -> ends.add(Integer.valueOf(row.group(1))));
      }
    }
    return ends;
  }

  @ParameterizedTest
  @ValueSource(strings = {"boehm", "builtin"})
  void valgrindFindsNoErrorInTheCollector(String collector) throws Exception {
    String program = scratch.resolve("program").toString();
    assertThat(puck.compile("build", "--gc", collector, "Churning.cp", "-o", program).status())
        .isZero();
    Puck.Outcome outcome = puck.execute("valgrind", program);
    assertThat(outcome.out()).isEqualTo("collected");
    assertThat(outcome.err()).contains("ERROR SUMMARY: 0 errors");
  }

  @Test
  void withoutTheFlagNoVariableIsDescribed() {
    assertThat(puck.compile("emit", "-g", "Kinds.pas").out())
        .contains("DILocalVariable", "DIGlobalVariable");
    assertThat(puck.compile("emit", "Kinds.pas").out()).contains("define ").doesNotContain("!DI");
  }

  private static List<String> exchanges(String dialogue) {
    return Stream.of(dialogue.replaceAll("[ \t]+", " ").split("(?m)(?=^\\(gdb\\) )", -1))
        .map(String::strip)
        .toList();
  }
}
