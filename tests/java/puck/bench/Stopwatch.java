package puck.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Times programs side by side, with tests/bench/measure.c. */
final class Stopwatch {
  /**
   * Processor seconds in user and system mode, peak resident memory, and a digest of the output.
   */
  record Run(double seconds, double megabytes, String output) {}

  record Entrant(Path program, String input) {}

  private final Path folder;
  private final Path measure;

  Stopwatch(Workshop workshop) throws IOException, InterruptedException {
    folder = workshop.folder();
    measure = folder.resolve("measure");
    workshop.shell(
        workshop.clang(), "-O2", Path.of("tests/bench/measure.c").toAbsolutePath(), "-o", measure);
  }

  /**
   * Runs the entrants in turn, again and again, and gives the fastest run of each: whatever else
   * the machine does can only add time. All runs must print the same.
   */
  List<Run> compare(List<Entrant> entrants, int rounds) throws IOException, InterruptedException {
    List<List<Run>> runs = entrants.stream().<List<Run>>map(entrant -> new ArrayList<>()).toList();
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < entrants.size(); i++) {
        runs.get(i).add(time(entrants.get(i)));
      }
    }
    if (runs.stream().flatMap(List::stream).map(Run::output).distinct().count() != 1) {
      throw new IllegalStateException("the outputs of " + entrants + " differ");
    }
    return runs.stream()
        .map(own -> own.stream().min(Comparator.comparingDouble(Run::seconds)).orElseThrow())
        .toList();
  }

  private Run time(Entrant entrant) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(measure.toString(), entrant.program().toString())
            .directory(folder.toFile())
            .redirectInput(Files.writeString(folder.resolve("input"), entrant.input()).toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String report = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(entrant.program() + " failed");
    }
    String[] figures = report.strip().split(" ", -1);
    return new Run(
        Double.parseDouble(figures[0]) / 1e6, Double.parseDouble(figures[1]) / 1024, figures[2]);
  }
}
