package puck.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Times each program in tests/bench/programs against its twins, and prints Markdown tables. */
public final class RunTimeBench {
  private static final Path PROGRAMS = Path.of("tests/bench/programs").toAbsolutePath();
  private static final int ROUNDS = Integer.getInteger("rounds", 7);
  private static final Pattern CHOSEN = Pattern.compile(System.getProperty("only", ""));

  private interface Rival {
    void build(Path source, Path program) throws IOException, InterruptedException;
  }

  private final Workshop workshop;

  private RunTimeBench(Workshop workshop) {
    this.workshop = workshop;
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    RunTimeBench bench = new RunTimeBench(Workshop.in("programs"));
    String clang = bench.workshop.clang();
    Map<String, Double> ratios =
        bench.table(
            "C",
            ".cp",
            ".c",
            (source, program) -> bench.workshop.shell(clang, "-O2", source, "-lm", "-o", program));
    Files.writeString(
        bench.workshop.folder().resolveSibling("performance.svg"), RatioChart.svg(ratios));
    bench.table("Free Pascal", ".pas", ".pas", bench::freePascal);
    if (CHOSEN.matcher("LiveHeap").find()) {
      bench.liveHeap();
    }
  }

  private Map<String, Double> table(
      String rivalName, String suffix, String rivalSuffix, Rival rival)
      throws IOException, InterruptedException {
    System.out.printf(
        "%n| Program | Puck, s | %1$s, s | Ratio | Puck, MB | %1$s, MB |%n|---|--:|--:|--:|--:|--:|%n",
        rivalName);
    Map<String, Double> ratios = new LinkedHashMap<>();
    for (String name : names(rivalSuffix)) {
      Path own = workshop.folder().resolve(name + suffix + ".puck");
      Path other = workshop.folder().resolve(name + suffix + ".rival");
      workshop.shell(Workshop.PUCK, "build", PROGRAMS.resolve(name + suffix), "-o", own);
      rival.build(PROGRAMS.resolve(name + rivalSuffix), other);
      List<Workshop.Run> runs = workshop.compare(List.of(own, other), List.of("", ""), ROUNDS);
      ratios.put(name, runs.get(0).seconds() / runs.get(1).seconds());
      System.out.printf(
          Locale.ROOT,
          "| %s | %.2f | %.2f | %.2f | %.0f | %.0f |%n",
          name,
          runs.get(0).seconds(),
          runs.get(1).seconds(),
          ratios.get(name),
          runs.get(0).megabytes(),
          runs.get(1).megabytes());
    }
    System.out.printf(
        Locale.ROOT,
        "| Geometric mean | | | %.2f | | |%n",
        Math.exp(ratios.values().stream().mapToDouble(Math::log).average().orElse(0)));
    return ratios;
  }

  /** Free Pascal has no include statement, so it gets the text with the file in place. */
  private void freePascal(Path source, Path program) throws IOException, InterruptedException {
    String text =
        Files.readString(source)
            .replace("include 'random.inc';", Files.readString(PROGRAMS.resolve("random.inc")));
    workshop.shell(
        "fpc",
        "-Miso",
        "-O2",
        Files.writeString(workshop.folder().resolve(source.getFileName()), text),
        "-o" + program);
  }

  private void liveHeap() throws IOException, InterruptedException {
    Path program = workshop.folder().resolve("LiveHeap");
    workshop.shell(Workshop.PUCK, "build", PROGRAMS.resolveSibling("LiveHeap.cp"), "-o", program);
    List<String> cells = List.of("100000", "1000000", "10000000");
    List<Workshop.Run> runs =
        workshop.compare(Collections.nCopies(cells.size(), program), cells, ROUNDS);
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

  private static List<String> names(String suffix) throws IOException {
    try (Stream<Path> files = Files.list(PROGRAMS)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(suffix) && CHOSEN.matcher(name).find())
          .map(name -> name.substring(0, name.length() - suffix.length()))
          .sorted()
          .toList();
    }
  }
}
