package puck.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import puck.bench.Stopwatch.Entrant;
import puck.bench.Stopwatch.Run;

/**
 * Times each program in tests/bench/programs against its twin, and prints Markdown tables. NAME.c
 * is the twin of the module NAME beside it. NAME.in is their input, and NAME.short the input for a
 * second, short run.
 */
public final class RunTimeBench {
  private static final Path PROGRAMS = Path.of("tests/bench/programs").toAbsolutePath();
  private static final int ROUNDS = Integer.getInteger("rounds", 3);
  private static final int SHORT_ROUNDS = 5 * ROUNDS;
  private static final Pattern CHOSEN = Pattern.compile(System.getProperty("only", ""));

  private final Workshop workshop;
  private final Stopwatch stopwatch;

  private RunTimeBench(Workshop workshop) throws IOException, InterruptedException {
    this.workshop = workshop;
    this.stopwatch = new Stopwatch(workshop);
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    RunTimeBench bench = new RunTimeBench(Workshop.in("programs"));
    Files.writeString(
        bench.workshop.folder().resolveSibling("performance.svg"),
        RatioChart.svg(bench.againstC()));
    bench.shortRuns();
    bench.againstFreePascal();
    if (CHOSEN.matcher("LiveHeap").find()) {
      bench.liveHeap();
    }
  }

  private Map<String, Double> againstC() throws IOException, InterruptedException {
    String clang = workshop.clang();
    RatioTable table = new RatioTable("Program", "C");
    for (Path twin : files(".c")) {
      Path module =
          Stream.of(".cp", ".Mod", ".obn")
              .map(suffix -> sibling(twin, suffix))
              .filter(Files::exists)
              .findFirst()
              .orElseThrow();
      workshop.shell(Workshop.PUCK, "build", "-I", PROGRAMS, module, "-o", own(twin));
      // Puck's square root sets no errno either.
      workshop.shell(clang, "-O2", "-fno-math-errno", twin, "-lm", "-o", rival(twin));
      race(table, twin, sibling(twin, ".in"), ROUNDS);
    }
    return table.end();
  }

  private void shortRuns() throws IOException, InterruptedException {
    RatioTable table = new RatioTable("Short run", "C");
    for (Path input : files(".short")) {
      race(table, sibling(input, ".c"), input, SHORT_ROUNDS);
    }
    table.end();
  }

  private void againstFreePascal() throws IOException, InterruptedException {
    RatioTable table = new RatioTable("Program", "Free Pascal");
    for (Path source : files(".pas")) {
      workshop.shell(Workshop.PUCK, "build", source, "-o", own(source));
      // Free Pascal has no include statement, so it gets the text with the file in place.
      String text =
          Files.readString(source)
              .replace("include 'random.inc';", Files.readString(PROGRAMS.resolve("random.inc")));
      Path whole = Files.writeString(workshop.folder().resolve(source.getFileName()), text);
      workshop.shell("fpc", "-Miso", "-O2", whole, "-o" + rival(source));
      race(table, source, sibling(source, ".in"), ROUNDS);
    }
    table.end();
  }

  private void race(RatioTable table, Path twin, Path inputFile, int rounds)
      throws IOException, InterruptedException {
    String input = Files.exists(inputFile) ? Files.readString(inputFile) : "";
    List<Run> runs =
        stopwatch.compare(
            List.of(new Entrant(own(twin), input), new Entrant(rival(twin), input)), rounds);
    table.add(name(twin), runs.get(0), runs.get(1));
  }

  private void liveHeap() throws IOException, InterruptedException {
    Path program = workshop.folder().resolve("LiveHeap");
    workshop.shell(Workshop.PUCK, "build", PROGRAMS.resolveSibling("LiveHeap.cp"), "-o", program);
    List<String> cells = List.of("100000", "1000000", "10000000");
    List<Run> runs =
        stopwatch.compare(
            cells.stream().map(count -> new Entrant(program, count)).toList(), ROUNDS);
    System.out.printf(
        "%n| Live objects | ns for each allocation | Against the row above | MB |%n|--:|--:|--:|--:|%n");
    for (int i = 0; i < runs.size(); i++) {
      String growth =
          i == 0
              ? ""
              : String.format(
                  Locale.ROOT, "%.2f", runs.get(i).seconds() / runs.get(i - 1).seconds());
      System.out.printf(
          Locale.ROOT,
          "| %s | %.1f | %s | %.0f |%n",
          cells.get(i),
          runs.get(i).seconds() * 10,
          growth,
          runs.get(i).megabytes());
    }
  }

  private Path own(Path twin) {
    return workshop.folder().resolve(twin.getFileName() + ".puck");
  }

  private Path rival(Path twin) {
    return workshop.folder().resolve(twin.getFileName() + ".rival");
  }

  private static String name(Path file) {
    return file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
  }

  private static Path sibling(Path file, String suffix) {
    return file.resolveSibling(name(file) + suffix);
  }

  private static List<Path> files(String suffix) throws IOException {
    try (Stream<Path> files = Files.walk(PROGRAMS)) {
      return files
          .filter(file -> file.toString().endsWith(suffix) && CHOSEN.matcher(name(file)).find())
          .sorted(Comparator.comparing(RunTimeBench::name))
          .toList();
    }
  }
}
