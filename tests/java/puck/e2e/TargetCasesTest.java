package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import puck.target.Target;

/**
 * Runs language cases on other machines, under QEMU or Wine: a sample on four of them, or with
 * {@code -Dtargets='NAME...'} all cases on those.
 */
class TargetCasesTest {
  private static final Path LISTS = Puck.PROJECT.resolve("tests/targets");

  @TestFactory
  Stream<DynamicTest> cases() throws IOException {
    List<LanguageCase> cases = new ArrayList<>(LanguageCase.under(Puck.PROJECT.resolve("tests")));
    cases.addAll(LanguageCase.under(Puck.PROJECT.resolve("examples")));
    cases.removeIf(LanguageCase::isRejected);
    String chosen = System.getProperty("targets", "");
    if (chosen.isEmpty()) {
      return sample(cases);
    }
    cases.removeIf(found -> !found.name().contains(System.getProperty("cases", "")));
    assertThat(cases).isNotEmpty();
    List<List<String>> exclusions = rows("excluded.txt");
    return Stream.of(chosen.strip().split(" +", -1))
        .map(name -> Target.named(name).orElseThrow())
        .flatMap(
            target ->
                cases.stream()
                    .filter(
                        found -> exclusions.stream().noneMatch(row -> excludes(row, found, target)))
                    .flatMap(found -> levels(target).map(level -> test(found, target, level))));
  }

  /** Code for stepping checks its stack in another way, and ARM unwinds in a way of its own. */
  @ParameterizedTest
  @CsvSource({
    "targets/Limits.Mod, cortex-m3, -g -O0",
    "targets/Limits.Mod, riscv32, -g -O0",
    "targets/Limits.Mod, arm-linux, -O2",
    "component-pascal/traps/Exhaustion.cp, arm-linux, -g -O0",
    "component-pascal/traps/Exhaustion.cp, aarch64-linux, -g -O0"
  })
  void overflowsNameTheirProcedure(String file, String target, String flags)
      throws IOException, InterruptedException {
    List<String> all = new ArrayList<>(List.of("--target", target));
    all.addAll(List.of(flags.split(" ", -1)));
    LanguageCase.under(Puck.PROJECT.resolve("tests").resolve(file))
        .get(0)
        .assertRuns(Target.named(target).orElseThrow(), all);
  }

  private static Stream<DynamicTest> sample(List<LanguageCase> cases) throws IOException {
    Map<String, LanguageCase> byName =
        cases.stream().collect(Collectors.toMap(LanguageCase::name, found -> found));
    return rows("sample.txt").stream()
        .flatMap(
            row -> {
              assertThat(byName).containsKey(row.get(0));
              return Stream.of(
                      Target.CORTEX_M3,
                      Target.RISCV32_BARE,
                      Target.AARCH64_LINUX,
                      Target.X86_64_WINDOWS)
                  .map(target -> test(byName.get(row.get(0)), target, row.get(1)));
            });
  }

  private static Stream<String> levels(Target target) {
    String chosen = System.getProperty("level", "");
    return !chosen.isEmpty()
        ? Stream.of(chosen)
        : target.equals(Target.X86_64_WINDOWS) ? Stream.of("-O0", "-O2") : Stream.of("-O2");
  }

  private static boolean excludes(List<String> row, LanguageCase found, Target target) {
    List<String> names =
        List.of(
            target.name(),
            target.isBareMetal() ? "bare" : target.system().title().toLowerCase(Locale.ROOT),
            target.pointerSize() * Byte.SIZE + "-bit",
            target.isHost() ? "host" : "cross");
    return found.name().startsWith(row.get(0)) && row.stream().skip(1).anyMatch(names::contains);
  }

  private static DynamicTest test(LanguageCase found, Target target, String level) {
    return dynamicTest(
        found.name() + " " + target.name() + " " + level,
        () -> found.assertRuns(target, List.of("--target", target.name(), level)));
  }

  /** The words of each line that is no comment. */
  private static List<List<String>> rows(String file) throws IOException {
    return Files.readAllLines(LISTS.resolve(file)).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(line -> List.of(line.split(" +", -1)))
        .toList();
  }
}
