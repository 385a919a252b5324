package puck.toolchain;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import puck.host.Host;
import puck.host.Stage;

/**
 * Runs lld without clang's driver, and starts it while the objects are still being compiled.
 * Loading LLVM's libraries is most of what either program spends on a small program.
 */
final class DirectLink {
  /** Stands for the objects. A list of them arrives there when they are ready. */
  private static final String LATER = "/dev/stdin";

  private final Host host;
  private final Toolchain toolchain;

  DirectLink(Host host, Toolchain toolchain) {
    this.host = host;
    this.toolchain = toolchain;
  }

  /**
   * Does what the driver would do with the objects and then these arguments, none of which may be a
   * source. False if it has not worked; the driver will do better, or say why not.
   */
  boolean link(Supplier<List<Path>> objects, List<String> arguments, Path folder) {
    List<String> command =
        DriverPlan.of(
            Stream.of(toolchain.driver(), List.of(LATER), arguments).flatMap(List::stream).toList(),
            toolchain.clang(),
            host);
    if (!command.contains(LATER)) {
      return false;
    }
    // Unless -m names the machine, lld reads a response file twice. It reads a script once.
    boolean asScript = !command.contains("-m");
    Process linker;
    try {
      linker =
          host.job()
              .start(
                  host.process(
                          command.stream()
                              .map(word -> word.equals(LATER) && !asScript ? "@" + LATER : word)
                              .toList())
                      .directory(folder.toFile())
                      .redirectErrorStream(true)
                      .redirectOutput(ProcessBuilder.Redirect.DISCARD));
    } catch (IOException moved) {
      return false;
    }
    try {
      String names =
          objects.get().stream()
              .map(Path::toString)
              .map(name -> '"' + (asScript ? name : name.replaceAll("[\"\\\\]", "\\\\$0")) + '"')
              .collect(Collectors.joining(" "));
      String list = asScript ? "INPUT(" + names + ")" : names;
      return host.job().during(Stage.LINK, () -> finish(linker, list));
    } finally {
      linker.destroyForcibly();
    }
  }

  private static boolean finish(Process linker, String list) {
    try {
      try (OutputStream input = linker.getOutputStream()) {
        input.write(list.getBytes(StandardCharsets.UTF_8));
      }
      return linker.waitFor() == 0;
    } catch (IOException ended) {
      return false;
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
