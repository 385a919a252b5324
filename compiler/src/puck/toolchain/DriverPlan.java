package puck.toolchain;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import puck.host.Cache;
import puck.host.Host;
import puck.host.Tools;

/** Asks clang's driver, once, what it would run. Puck can then start that program by itself. */
final class DriverPlan {
  private static final String COMMAND = "command";
  private static final Pattern QUOTED = Pattern.compile("\"((?:[^\"\\\\]++|\\\\.)*+)\"");

  private DriverPlan() {}

  /** Empty unless the driver is known to run exactly one program. */
  static List<String> of(List<String> command, Clang clang, Host host) {
    List<String> question = new ArrayList<>(command);
    question.add("-###");
    List<String> inputs = new ArrayList<>(question);
    inputs.addAll(List.of(clang.identity(), host.variable("LIBRARY_PATH").orElse("")));
    Path entry =
        new Cache(host)
            .entry(
                "plans",
                inputs,
                folder ->
                    Files.write(
                        folder.resolve(COMMAND),
                        onlyJob(new Tools(host, false).attempt(question, folder).output())));
    try {
      return Files.readAllLines(entry.resolve(COMMAND));
    } catch (IOException removed) {
      return List.of();
    }
  }

  private static List<String> onlyJob(String answer) {
    List<String> jobs = answer.lines().filter(line -> line.startsWith(" \"")).toList();
    return jobs.size() != 1
        ? List.of()
        : QUOTED
            .matcher(jobs.get(0))
            .results()
            .map(word -> word.group(1).replaceAll("\\\\(.)", "$1"))
            .toList();
  }
}
