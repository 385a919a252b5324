package puck.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A folder in which programs are built. */
record Workshop(Path folder) {
  static final Path PUCK = Path.of("target/puck/bin/puck").toAbsolutePath();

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

  static double median(Stream<Double> values) {
    List<Double> sorted = values.sorted().toList();
    return sorted.get(sorted.size() / 2);
  }
}
