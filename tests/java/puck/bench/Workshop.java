package puck.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A folder in which programs are built and timed. */
record Workshop(Path folder) {
  static final Path PUCK = Path.of("target/puck/bin/puck").toAbsolutePath();

  /**
   * One run: processor seconds in user and system mode, peak resident memory, and a digest of the
   * output.
   */
  record Run(double seconds, double megabytes, String output) {}

  static Workshop in(String name) throws IOException {
    return new Workshop(Files.createDirectories(Path.of("target/bench", name).toAbsolutePath()));
  }

  /** Runs a command that has to succeed, and returns what it printed. */
  String shell(Object... command) throws IOException, InterruptedException {
    return shell(Map.of(), Stream.of(command).map(String::valueOf).toList());
  }

  String shell(Map<String, String> variables, List<String> command)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().putAll(variables);
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(command + " failed:\n" + output);
    }
    return output;
  }

  /** The clang that Puck itself uses. */
  String clang() throws IOException, InterruptedException {
    Matcher line = Pattern.compile("(?m)^ok +clang +\\d+ at (.*)$").matcher(shell(PUCK, "doctor"));
    if (!line.find()) {
      throw new IllegalStateException("puck doctor names no clang");
    }
    return line.group(1);
  }

  Run time(Path program, String input) throws IOException, InterruptedException {
    Path output = folder.resolve("output");
    Path usage = folder.resolve("usage");
    Process process =
        new ProcessBuilder(
                "/usr/bin/time", "-f", "%U %S %M", "-o", usage.toString(), program.toString())
            .directory(folder.toFile())
            .redirectInput(Files.writeString(folder.resolve("input"), input).toFile())
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    if (process.waitFor() != 0) {
      throw new IllegalStateException(program + " failed");
    }
    double[] figures =
        Stream.of(Files.readString(usage).strip().split(" ", -1))
            .mapToDouble(Double::parseDouble)
            .toArray();
    return new Run(figures[0] + figures[1], figures[2] / 1024, digest(output));
  }

  /**
   * Runs each program in turn, again and again, and gives the medians. All runs must print the
   * same.
   */
  List<Run> compare(List<Path> programs, List<String> inputs, int rounds)
      throws IOException, InterruptedException {
    List<List<Run>> runs = programs.stream().<List<Run>>map(program -> new ArrayList<>()).toList();
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < programs.size(); i++) {
        runs.get(i).add(time(programs.get(i), inputs.get(i)));
      }
    }
    if (runs.stream().flatMap(List::stream).map(Run::output).distinct().count() != 1) {
      throw new IllegalStateException("the outputs of " + programs + " differ");
    }
    return runs.stream()
        .map(
            own ->
                new Run(
                    median(own.stream().map(Run::seconds)),
                    median(own.stream().map(Run::megabytes)),
                    own.get(0).output()))
        .toList();
  }

  static double median(Stream<Double> values) {
    List<Double> sorted = values.sorted().toList();
    return sorted.get(sorted.size() / 2);
  }

  private static String digest(Path file) throws IOException {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file)));
    } catch (NoSuchAlgorithmException required) {
      throw new IllegalStateException(required);
    }
  }
}
