package puck.tools.test;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import puck.diagnostic.BuildMessage;
import puck.diagnostic.ToolMessage;
import puck.host.BuildFailure;
import puck.host.Host;
import puck.source.Span;

/** One test, in a process of its own. */
final class TestProcess {
  /** For a process that has been told to stop, and for the rest of its output. */
  private static final Duration GRACE = Duration.ofSeconds(5);

  /** The output before it need not end its line, so the start of the file's name is not known. */
  private static final Pattern TRAP = Pattern.compile("(?m):(\\d+(?::\\d+)?): trap: (.*)$");

  private static final Pattern FRAME = Pattern.compile("(?m)^  in \\S+ \\((.*):(\\d+)\\)");

  private final Transcript transcript = new Transcript();
  private final Duration limit;
  private final boolean timedOut;
  private final int status;

  TestProcess(ProcessBuilder command, Duration limit, Host host) {
    this.limit = limit;
    try {
      Process process = host.job().start(command.redirectErrorStream(true));
      process.getOutputStream().close();
      Thread reader = new Thread(() -> transcript.read(process.getInputStream()), "puck-test");
      reader.setDaemon(true);
      reader.start();
      timedOut = !process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
      if (timedOut) {
        stop(process);
      }
      status = process.waitFor();
      reader.join(GRACE.toMillis());
    } catch (IOException problem) {
      throw BuildFailure.tool(
          BuildMessage.CANNOT_START, command.command().get(0), BuildFailure.reason(problem));
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  Transcript transcript() {
    return transcript;
  }

  /**
   * The place and the reason; empty if it passed.
   *
   * @param files the names of the program's files, without those of the library
   */
  Optional<String> failure(Span declaration, List<String> files) {
    String output = transcript.text();
    if (!timedOut && status == 0 && transcript.marks().contains(Transcript.DONE)) {
      return Optional.empty();
    }
    Optional<MatchResult> trap = TRAP.matcher(output).results().reduce((first, last) -> last);
    String place =
        trap.flatMap(
                found ->
                    files.stream()
                        .filter(file -> output.startsWith(file, found.start() - file.length()))
                        .max(Comparator.comparingInt(String::length))
                        .map(file -> file + ":" + found.group(1)))
            .or(
                () ->
                    FRAME
                        .matcher(output)
                        .results()
                        .filter(frame -> files.contains(frame.group(1)))
                        .map(frame -> frame.group(1) + ":" + frame.group(2))
                        .findFirst())
            .orElse(declaration.toString());
    String reason =
        timedOut
            ? ToolMessage.TIME_LIMIT.format(
                BigDecimal.valueOf(limit.toMillis(), 3).stripTrailingZeros().toPlainString())
            : trap.map(found -> found.group(2)).orElse(ToolMessage.ENDED_EARLY.format(status));
    return Optional.of(place + ": " + reason);
  }

  /** What it printed, without what the place and the reason say, and without Puck's own frames. */
  String output(String failure, Host host) {
    // Only under -g does a place in the library start with the installation.
    String library =
        "("
            + Pattern.quote(host.home() + "/")
            + ")?"
            + Pattern.quote(host.home().relativize(host.library()) + "/")
            + "\\w+/\\w+\\.\\w+[:)]";
    String trap = failure.replaceFirst(":(\\d+): ", ":$1: trap: ") + "\n";
    return transcript
        .text()
        .replace(trap, "\n")
        .replaceFirst("trap: stopped at the time limit|qemu-\\S+:( terminating on .*)?\\s*\\z", "")
        .replaceAll("(?m)^  in (" + Harness.PREFIX + "|\\S+ \\(" + library + ").*\n", "")
        .replaceFirst("^\n", "")
        .replace("\n\n  in ", "\n  in ");
  }

  /** The first request lets the runtime show where the test is. */
  private static void stop(Process process) throws InterruptedException {
    List<ProcessHandle> children = process.descendants().toList();
    process.toHandle().destroy();
    if (!process.waitFor(GRACE.toMillis(), TimeUnit.MILLISECONDS)) {
      process.toHandle().destroyForcibly();
    }
    children.forEach(ProcessHandle::destroyForcibly);
  }
}
