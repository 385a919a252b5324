package puck.e2e;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import puck.cli.Main;
import puck.host.Host;
import puck.host.Spawning;

/**
 * Runs the compiler in this JVM, and the programs that it builds, as a user would from a folder.
 */
final class Puck {
  static final Path PROJECT = Path.of("").toAbsolutePath();
  static final Path LAUNCHER = PROJECT.resolve("target/puck/bin/puck");
  private static final int PATIENCE_SECONDS = 300;
  private static final Path RUNTIME_FOLDER = runtimeFolder();

  /** How a command ended. The output is a character for each byte; the errors are UTF-8. */
  record Outcome(int status, String out, String err) {}

  private final Path folder;
  private final Map<String, String> environment = new HashMap<>(System.getenv());

  Puck(Path folder) {
    this.folder = folder;
    environment.put("XDG_CACHE_HOME", PROJECT.resolve("target/test-cache").toString());
    environment.put("XDG_RUNTIME_DIR", RUNTIME_FOLDER.toString());
    environment.remove("PUCK_NO_SERVER");
  }

  /** The tests share a server of their own, which exits when its socket is removed. */
  private static Path runtimeFolder() {
    try {
      Scratch scratch = new Scratch();
      Runtime.getRuntime()
          .addShutdownHook(
              new Thread(
                  () -> {
                    try {
                      scratch.close();
                    } catch (IOException problem) {
                      throw new UncheckedIOException(problem);
                    }
                  }));
      return scratch.path();
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  Puck with(String variable, String value) {
    environment.put(variable, value);
    return this;
  }

  Map<String, String> environment() {
    return environment;
  }

  Path write(String file, String text) throws IOException {
    Path path = folder.resolve(file);
    Files.createDirectories(path.getParent());
    // It may be a script.
    Spawning.suspendedDuring(() -> Files.writeString(path, text));
    return path;
  }

  Outcome compile(String... arguments) {
    return compile(List.of(arguments));
  }

  Outcome compile(List<String> arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            arguments,
            new Host(
                PROJECT,
                folder,
                environment,
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8),
                false));
    return new Outcome(
        status, out.toString(StandardCharsets.ISO_8859_1), err.toString(StandardCharsets.UTF_8));
  }

  /** Runs the built {@code puck} command in a process of its own. */
  Outcome launch(String... arguments) throws IOException, InterruptedException {
    return execute(
        Stream.concat(Stream.of(LAUNCHER.toString()), Stream.of(arguments)).toList(), new byte[0]);
  }

  /** Starts the built {@code puck} command, and does not wait for it. */
  Process start(String... arguments) throws IOException {
    return Spawning.start(
        process(Stream.concat(Stream.of(LAUNCHER.toString()), Stream.of(arguments)).toList()));
  }

  ProcessBuilder process(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().clear();
    builder.environment().putAll(environment);
    return builder;
  }

  Outcome execute(String... command) throws IOException, InterruptedException {
    return execute(List.of(command), new byte[0]);
  }

  Outcome execute(List<String> command, byte[] input) throws IOException, InterruptedException {
    try (Scratch streams = new Scratch()) {
      Path out = streams.path().resolve("out");
      Path err = streams.path().resolve("err");
      Process process =
          Spawning.start(
              process(command)
                  .redirectInput(Files.write(streams.path().resolve("in"), input).toFile())
                  .redirectOutput(out.toFile())
                  .redirectError(err.toFile()));
      if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        process.destroyForcibly();
        throw new AssertionError(command + " did not end");
      }
      return new Outcome(
          process.exitValue(),
          Files.readString(out, StandardCharsets.ISO_8859_1),
          new String(Files.readAllBytes(err), StandardCharsets.UTF_8));
    }
  }
}
