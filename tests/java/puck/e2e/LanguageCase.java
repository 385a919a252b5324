package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import puck.target.Target;

/** A source file that says what Puck must make of it. tests/README.md gives the format. */
final class LanguageCase {
  private static final Pattern SOURCE = Pattern.compile(".*\\.(cp|Mod|obn|pas)");
  private static final Pattern MARK =
      Pattern.compile("\\(\\*(ERROR|TRAP)(?: (\\w+))?(?:: (.*?))?\\*\\)");
  private static final Pattern WORD = Pattern.compile("\\p{L}{2}");
  private static final Pattern HALT = Pattern.compile(": trap: HALT\\((\\d{1,3})\\)$");
  private static final int TRAP_STATUS = 70;

  /**
   * @param input what makes the program take the path to this trap; null for the case's own input
   */
  private record Mark(boolean isError, int line, String input, String text) {}

  private final Path file;
  private final List<Mark> marks = new ArrayList<>();

  private LanguageCase(Path file) {
    this.file = file;
    List<String> lines = read(file, StandardCharsets.UTF_8).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      for (Matcher mark = MARK.matcher(lines.get(i)); mark.find(); ) {
        marks.add(
            new Mark(
                mark.group(1).equals("ERROR"),
                i + 1,
                mark.group(2),
                Objects.requireNonNullElse(mark.group(3), "")));
      }
    }
  }

  static List<LanguageCase> under(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> SOURCE.matcher(file.toString()).matches())
          .sorted()
          .map(LanguageCase::new)
          .filter(found -> !found.marks.isEmpty() || Files.exists(found.sibling(".out")))
          .toList();
    }
  }

  String name() {
    return Puck.PROJECT.relativize(file).toString();
  }

  boolean isRejected() {
    return marks.stream().anyMatch(Mark::isError);
  }

  /** A mark without words would be content with a message about something else. */
  private void assertMarksHaveWords() {
    assertThat(marks.stream().filter(mark -> !WORD.matcher(mark.text()).find()).map(Mark::line))
        .as("the lines of %s whose mark names no word of its message", name())
        .isEmpty();
  }

  void assertRejected() {
    assertMarksHaveWords();
    Puck.Outcome outcome = new Puck(file.getParent()).compile(command("check", List.of()));
    assertThat(outcome.status()).as(outcome.err()).isEqualTo(1);
    // An error's text runs on through its source line and hints, up to the next error.
    Map<Integer, String> reports = new TreeMap<>();
    for (String report : outcome.err().split("(?m)(?=^\\S.*:\\d+:\\d+: error: )", -1)) {
      Matcher place = Pattern.compile("^(.*?):(\\d+):").matcher(report);
      assertThat(place.find() && place.group(1).equals(file.getFileName().toString()))
          .as(report)
          .isTrue();
      reports.merge(
          Integer.valueOf(place.group(2)),
          report.replaceAll("(?m)^ *\\d* \\|.*\n", ""),
          String::concat);
    }
    List<String> faults = new ArrayList<>();
    marks.stream()
        .filter(
            mark ->
                !reports.containsKey(mark.line())
                    || !reports.get(mark.line()).contains(mark.text()))
        .forEach(
            mark ->
                faults.add(
                    "line "
                        + mark.line()
                        + " wants \""
                        + mark.text()
                        + "\" but has: "
                        + reports.getOrDefault(mark.line(), "no error")));
    reports.entrySet().stream()
        .filter(report -> marks.stream().noneMatch(mark -> mark.line() == report.getKey()))
        .forEach(report -> faults.add("unwanted: " + report.getValue()));
    assertThat(faults).as(name()).isEmpty();
  }

  void assertRuns(List<String> flags) throws IOException, InterruptedException {
    assertRuns(Target.host().orElseThrow(), flags);
  }

  void assertRuns(Target target, List<String> flags) throws IOException, InterruptedException {
    assertMarksHaveWords();
    try (Scratch scratch = new Scratch()) {
      String program = scratch.path().resolve("program").toString();
      Puck.Outcome build =
          new Puck(file.getParent())
              .compile(
                  command(
                      "build", Stream.concat(flags.stream(), Stream.of("-o", program)).toList()));
      assertThat(build.status()).as(build.err()).isZero();
      List<String> words = arguments();
      Puck runner = new Puck(scratch.path());
      List<String> command =
          Emulation.command(
              target,
              Path.of(program),
              words.stream().dropWhile(word -> !word.equals("--")).skip(1).toList());
      for (Mark trap : marks) {
        if (trap.input() != null) {
          assertTraps(
              runner.execute(command, (trap.input() + "\n").getBytes(StandardCharsets.UTF_8)),
              trap,
              flags);
        }
      }
      Optional<Mark> trap = marks.stream().filter(mark -> mark.input() == null).findFirst();
      if (trap.isPresent() || Files.exists(sibling(".out"))) {
        assertEnds(
            runner.execute(command, optional(".in").getBytes(StandardCharsets.ISO_8859_1)),
            trap,
            flags);
      }
    }
  }

  void emit(List<String> flags) {
    Puck.Outcome outcome = new Puck(file.getParent()).compile(command("emit", flags));
    assertThat(outcome.status()).as("%s: %s", name(), outcome.err()).isZero();
  }

  private void assertEnds(Puck.Outcome outcome, Optional<Mark> trap, List<String> flags) {
    trap.ifPresentOrElse(
        mark -> assertTraps(outcome, mark, flags),
        () -> assertThat(outcome.status()).as("%s: %s", name(), outcome.err()).isZero());
    if (Files.exists(sibling(".out"))) {
      assertThat(outcome.out()).as(name()).isEqualTo(optional(".out"));
    }
  }

  private void assertTraps(Puck.Outcome outcome, Mark trap, List<String> flags) {
    // A fault takes its place from the line tables, which under -g have the folder.
    String folder = flags.contains("-g") ? "(" + Pattern.quote(file.getParent() + "/") + ")?" : "";
    String report = outcome.err().lines().findFirst().orElse("no trap");
    assertThat(report)
        .as("%s:%d", name(), trap.line())
        .matches(
            folder
                + Pattern.quote(file.getFileName().toString())
                + ":"
                + trap.line()
                + "(:\\d+)?: trap: .*"
                + Pattern.quote(trap.text())
                + ".*");
    assertThat(outcome.status()).as("the status after %s", report).isEqualTo(statusAfter(report));
  }

  private static int statusAfter(String report) {
    Matcher halt = HALT.matcher(report);
    return halt.find() && Integer.parseInt(halt.group(1)) <= 255
        ? Integer.parseInt(halt.group(1))
        : TRAP_STATUS;
  }

  private List<String> command(String verb, List<String> flags) {
    List<String> command = new ArrayList<>(List.of(verb));
    command.addAll(flags);
    command.add(file.getFileName().toString());
    arguments().stream().takeWhile(word -> !word.equals("--")).forEach(command::add);
    return command;
  }

  private List<String> arguments() {
    return Pattern.compile("\\S+")
        .matcher(optional(".args"))
        .results()
        .map(word -> word.group())
        .toList();
  }

  private Path sibling(String suffix) {
    return file.resolveSibling(file.getFileName().toString().replaceFirst("\\.[^.]*$", suffix));
  }

  private String optional(String suffix) {
    return Files.exists(sibling(suffix)) ? read(sibling(suffix), StandardCharsets.ISO_8859_1) : "";
  }

  private static String read(Path path, Charset charset) {
    try {
      return new String(Files.readAllBytes(path), charset);
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }
}
