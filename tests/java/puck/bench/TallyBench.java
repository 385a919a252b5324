package puck.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import puck.bench.Stopwatch.Entrant;
import puck.bench.Stopwatch.Run;

/** Times examples/tally against Python's json module, on generated logs of two sizes. */
public final class TallyBench {
  private static final int ROUNDS = Integer.getInteger("rounds", 3);
  private static final List<String> LEVELS = List.of("info", "info", "info", "warn", "error");
  private static final List<String> NOTES =
      List.of("served from the cache", "the client said \\\"thanks\\\"", "Zoë has signed in");

  private TallyBench() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (!Pattern.compile(System.getProperty("only", "")).matcher("Tally").find()) {
      return;
    }
    Workshop workshop = Workshop.in("tally");
    workshop.shell(Workshop.PUCK, "build", Path.of("examples/tally/Tally.cp").toAbsolutePath());
    Files.copy(
        Path.of("tests/bench/tally.py"),
        workshop.folder().resolve("tally.py"),
        StandardCopyOption.REPLACE_EXISTING);
    String python = workshop.shell("python3", "-c", "import sys; print(sys.executable)").strip();
    List<Entrant> entrants =
        List.of(
            script(workshop, "own", "./Tally"),
            script(workshop, "rival", "'" + python + "' tally.py"));
    Stopwatch stopwatch = new Stopwatch(workshop);
    RatioTable table = new RatioTable("Tally", "Python");
    for (int megabytes : List.of(5, 50)) {
      writeLog(workshop.folder().resolve("log"), megabytes * 1_000_000L);
      List<Run> runs = stopwatch.compare(entrants, ROUNDS);
      table.add(megabytes + " MB", runs.get(0), runs.get(1));
    }
  }

  private static Entrant script(Workshop workshop, String name, String command) throws IOException {
    Path file = workshop.folder().resolve(name);
    Files.writeString(file, "#!/bin/sh\nexec " + command + " path log\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
    return new Entrant(file, "");
  }

  private static void writeLog(Path file, long characters) throws IOException {
    Random random = new Random(1);
    try (Writer log = Files.newBufferedWriter(file)) {
      for (long written = 0; written < characters; ) {
        String line =
            String.format(
                Locale.ROOT,
                "{\"time\":%d,\"level\":\"%s\",\"path\":\"/items/%d\",\"ms\":%.2f,\"ok\":%b,"
                    + "\"client\":{\"id\":%d,\"tags\":[\"web\",\"eu\"]},\"note\":\"%s\"}\n",
                1_700_000_000_000L + written,
                LEVELS.get(random.nextInt(LEVELS.size())),
                random.nextInt(1 + random.nextInt(1000)),
                random.nextDouble() * 500,
                random.nextBoolean(),
                random.nextInt(1_000_000),
                NOTES.get(random.nextInt(NOTES.size())));
        log.write(line);
        written += line.length();
      }
    }
  }
}
