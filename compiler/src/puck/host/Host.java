package puck.host;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * The surroundings of one run of Puck. Nothing else reads the process's folder, environment or
 * streams, so that one JVM can serve many runs.
 *
 * @param home the installation, which holds library/, boards/ and runtime-c/
 * @param terminal whether {@code err} is a terminal
 * @param memo shared by all runs in the JVM
 * @param job this run's alone
 */
public record Host(
    Path home,
    Path directory,
    Map<String, String> environment,
    PrintStream out,
    PrintStream err,
    boolean terminal,
    Memo memo,
    Job job) {

  /** For a run that shares nothing with others. */
  public Host(
      Path home,
      Path directory,
      Map<String, String> environment,
      PrintStream out,
      PrintStream err,
      boolean terminal) {
    this(home, directory, environment, out, err, terminal, new Memo(), new Job());
  }

  public Host withStreams(PrintStream newOut, PrintStream newErr) {
    return new Host(home, directory, environment, newOut, newErr, terminal, memo, job);
  }

  public static String version() {
    return Objects.requireNonNullElse(
        Host.class.getPackage().getImplementationVersion(), "development");
  }

  /** An empty variable counts as unset. */
  public Optional<String> variable(String name) {
    return Optional.ofNullable(environment.get(name)).filter(value -> !value.isEmpty());
  }

  public boolean usesColour() {
    return terminal
        && variable("NO_COLOR").isEmpty()
        && !variable("TERM").orElse("").equals("dumb");
  }

  public Path library() {
    return home.resolve("library");
  }

  public Path boards() {
    return home.resolve("boards");
  }

  public Path runtime() {
    return home.resolve("runtime-c");
  }

  /** A process that starts in this folder and environment. */
  public ProcessBuilder process(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
    // A variable that is left alone keeps its bytes, even if they are not UTF-8.
    Map<String, String> inherited = builder.environment();
    inherited.keySet().removeIf(name -> !environment.containsKey(name));
    environment.forEach(
        (name, value) -> {
          if (!value.equals(inherited.get(name))) {
            inherited.put(name, value);
          }
        });
    return builder;
  }
}
