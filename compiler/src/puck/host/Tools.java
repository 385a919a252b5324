package puck.host;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import puck.diagnostic.BuildMessage;

/** Finds and runs other programs. */
public final class Tools {
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w@%+=:,./-]+");

  private static final Duration SETTLED = Duration.ofSeconds(3);

  /** What a program printed, on both streams, and how it ended. */
  public record Result(int status, String output) {}

  private final Host host;
  private final boolean verbose;

  public Tools(Host host, boolean verbose) {
    this.host = host;
    this.verbose = verbose;
  }

  public boolean isVerbose() {
    return verbose;
  }

  /**
   * The programs on the PATH called {@code name} or {@code name-N}: the highest N first, the plain
   * name last.
   */
  public List<Path> onPath(String name) {
    Pattern numbered = Pattern.compile(Pattern.quote(name) + "(-\\d{1,3})?");
    List<Path> found = new ArrayList<>();
    for (String folder : host.variable("PATH").orElse("").split(File.pathSeparator, -1)) {
      // An empty entry means the current folder, which is no place to take a compiler from.
      for (String file :
          folder.isEmpty() ? new String[0] : listing(host.directory().resolve(folder))) {
        if (file.startsWith(name) && numbered.matcher(file).matches()) {
          found.add(host.directory().resolve(folder).resolve(file));
        }
      }
    }
    return found.stream()
        .filter(Files::isExecutable)
        .sorted(Comparator.comparingInt(Tools::numberInName).reversed())
        .toList();
  }

  /**
   * A folder's time may not show a change within one tick of the clock, so a new one is not kept.
   */
  private String[] listing(Path folder) {
    Supplier<String[]> list =
        () -> Objects.requireNonNullElse(folder.toFile().list(), new String[0]);
    return System.currentTimeMillis() - folder.toFile().lastModified() < SETTLED.toMillis()
        ? list.get()
        : host.memo().get(String[].class, folder, List.of(FileStamp.of(folder)), list);
  }

  /** The N of {@code name-N}, or 0. */
  public static int numberInName(Path tool) {
    Matcher number = Pattern.compile("-(\\d{1,3})$").matcher(String.valueOf(tool.getFileName()));
    return number.find() ? Integer.parseInt(number.group(1)) : 0;
  }

  /** Runs a command that has to succeed. */
  public String run(List<String> command, Path folder) {
    if (verbose) {
      host.err().println(command.stream().map(Tools::quote).collect(Collectors.joining(" ")));
    }
    Result result = attempt(command, folder);
    if (result.status() != 0) {
      throw BuildFailure.tool(
          BuildMessage.TOOL_FAILED, command.get(0), result.output().stripTrailing());
    }
    return result.output();
  }

  public Result attempt(List<String> command, Path folder) {
    try {
      Process process =
          host.job()
              .start(host.process(command).directory(folder.toFile()).redirectErrorStream(true));
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      int status = process.waitFor();
      host.job().checkCancelled();
      return new Result(status, output);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (IOException problem) {
      return new Result(
          -1, BuildMessage.CANNOT_START.format(command.get(0), BuildFailure.reason(problem)));
    }
  }

  /** As a shell would need it. */
  private static String quote(String word) {
    return PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
