package puck.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Times builds against clang, voc and fpc, and against themselves at other sizes. Prints Markdown
 * tables.
 */
public final class BuildTimeBench {
  private static final int ROUNDS = Integer.getInteger("rounds", 7);
  private static final Pattern CHOSEN = Pattern.compile(System.getProperty("only", ""));
  private static final int WARM_UP = 20;
  private static final int MEDIUM = 5_000;
  private static final int SIXTY_MODULES = 15_000;
  private static final int LARGE = 20_000;
  private static final int HUGE = 200_000;

  /** Prepares a run, unseen by the clock, and gives its command. */
  private interface Step {
    List<String> prepare() throws IOException, InterruptedException;
  }

  private final Path folder;
  private final Map<String, String> environment;
  private int edition;

  private BuildTimeBench(Path folder) throws IOException {
    this.folder = folder;
    this.environment =
        Map.of(
            "XDG_CACHE_HOME",
            folder.resolve("cache").toString(),
            "XDG_RUNTIME_DIR",
            Files.createDirectories(folder.resolve("run")).toString());
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    BuildTimeBench bench = new BuildTimeBench(Workshop.in("builds").folder());
    try {
      bench.run(puck("clean"));
      System.out.printf(
          "%n| Build | Puck, ms | Against | ms | Ratio | Goal |%n|---|--:|---|--:|--:|--:|%n");
      if (CHOSEN.matcher("hello").find()) {
        bench.hello();
      }
      if (CHOSEN.matcher("medium").find()) {
        bench.medium();
      }
      if (CHOSEN.matcher("pascal").find()) {
        bench.pascal();
      }
      if (CHOSEN.matcher("edits").find()) {
        bench.edits();
      }
      if (CHOSEN.matcher("large").find()) {
        bench.rebuild();
        bench.growth();
      }
    } finally {
      bench.run(puck("server", "stop"));
    }
  }

  private void hello() throws IOException, InterruptedException {
    Files.writeString(
        folder.resolve("hello.c"), "#include <stdio.h>\nint main(void) { puts(\"Hello\"); }\n");
    List<String> clang =
        List.of(
            run(puck("doctor")).replaceFirst("(?s).*\nok +clang +\\d+ at ([^\n]*).*", "$1"),
            "hello.c");
    Step edited = () -> editHello(puck("build", "Hello.Mod"));
    medians(WARM_UP, List.of(edited));
    List<Step> steps =
        new ArrayList<>(
            List.of(
                () -> clang,
                edited,
                () -> puck("build", "Hello.Mod"),
                () -> editHello(puck("build", "--no-server", "Hello.Mod"))));
    if (hasVoc()) {
      steps.add(() -> editHello(List.of("voc", "Hello.Mod", "-m")));
    }
    List<Double> times = medians(3 * ROUNDS, steps);
    row("Hello world, edited", times.get(1), "clang hello.c", times.get(0), "1");
    row("Hello world, unchanged", times.get(2), "clang hello.c", times.get(0), "0.2");
    row("Hello world, edited, no server", times.get(3), "clang hello.c", times.get(0), "5");
    if (hasVoc()) {
      row("Hello world, edited", times.get(1), "voc", times.get(4), "1");
    }
  }

  private void medium() throws IOException, InterruptedException {
    if (!hasVoc()) {
      System.out.println("| 5,000 lines: not run, since voc is not on the PATH | | | | | |");
      return;
    }
    for (String level : List.of("-O0", "-O2")) {
      List<Double> times =
          medians(
              ROUNDS,
              List.of(
                  () -> fresh(MEDIUM, false, puck("build", level, "Main.Mod", "-o", "own")),
                  () -> voc(level, "-s")));
      if (!run(List.of("./own")).equals(run(List.of("./Main")))) {
        throw new IllegalStateException("the programs of Puck and voc print different sums");
      }
      row(
          "5,000 lines, clean, " + level,
          times.get(0),
          "voc " + level,
          times.get(1),
          level.equals("-O0") ? "0.7" : "0.8");
    }
    Step check = () -> puck("check", "Main.Mod");
    List<Double> times =
        medians(
            3 * ROUNDS,
            List.of(
                () -> fresh(MEDIUM, false, check.prepare()),
                () -> editLastModule(MEDIUM, check.prepare()),
                () -> voc("-O0", "-sS")));
    row("5,000 lines, check, all files new", times.get(0), "voc to C", times.get(2), "1");
    row("5,000 lines, check, one file edited", times.get(1), "voc to C", times.get(2), "1");
  }

  private void pascal() throws IOException, InterruptedException {
    Step own =
        () -> {
          Files.writeString(folder.resolve("large.pas"), GeneratedPascal.text(LARGE, ++edition));
          return puck("build", "-O0", "large.pas", "-o", "own");
        };
    medians(2, List.of(own));
    List<Double> times =
        medians(ROUNDS, List.of(own, () -> List.of("fpc", "-Miso", "-O2", "large.pas")));
    if (!run(List.of("./own")).equals(run(List.of("./large")))) {
      throw new IllegalStateException("the programs of Puck and fpc print different sums");
    }
    row("Pascal, 20,000 lines in one file, -O0", times.get(0), "fpc -Miso -O2", times.get(1), "3");
  }

  /** Each edit adds a line with a statement to a body, in another module than the last time. */
  private void edits() throws IOException, InterruptedException {
    Files.writeString(
        folder.resolve("Mirror.cp"),
        "MODULE Mirror; IMPORT Kernel, Main; BEGIN ASSERT(Kernel.ThisMod('M1') # NIL) END Mirror.");
    for (String main : List.of("Main.Mod", "Mirror.cp")) {
      for (String level : List.of("-O0", "-O2")) {
        List<String> build = puck("build", level, main);
        Step edit =
            () -> {
              Path file = folder.resolve("M" + (edition * 7 % 50 + 1) + ".Mod");
              Files.writeString(
                  file,
                  Files.readString(file)
                      .replace("  RETURN sum + 0", "  sum := sum MOD 65521;\n  RETURN sum + 0"));
              return build;
            };
        List<Double> times =
            medians(Math.min(ROUNDS, 3), List.of(() -> fresh(SIXTY_MODULES, false, build), edit));
        row(
            "60 modules"
                + (main.equals("Main.Mod") ? "" : " with reflection")
                + ", "
                + level
                + ", one body edited",
            times.get(1),
            "clean",
            times.get(0),
            level.equals("-O0") ? "0.1" : "0.25");
      }
    }
  }

  private void rebuild() throws IOException, InterruptedException {
    List<String> build = puck("build", "-O0", "Main.Mod");
    double clean = medians(1, List.of(() -> fresh(HUGE, false, build))).get(0);
    row(
        "200,000 lines, -O0, one body edited",
        medians(ROUNDS, List.of(() -> editLastModule(HUGE, build))).get(0),
        "clean",
        clean,
        "0.1");
  }

  private void growth() throws IOException, InterruptedException {
    System.out.printf(
        "%n| Command | 20,000 lines, s | 200,000 lines, s | Ratio | 20,000 lines, MB | 200,000 lines, MB | Ratio |%n|---|--:|--:|--:|--:|--:|--:|%n");
    for (boolean oneModule : List.of(false, true)) {
      for (List<String> command :
          List.of(
              puck("check", "Main.Mod"),
              puck("emit", "-O0", "--program", "Main.Mod", "-o", "/dev/null"))) {
        List<Double> times =
            medians(
                Math.min(ROUNDS, 3),
                List.of(
                    () -> fresh(LARGE, oneModule, command), () -> fresh(HUGE, oneModule, command)));
        double small = megabytes(fresh(LARGE, oneModule, command));
        double big = megabytes(fresh(HUGE, oneModule, command));
        System.out.printf(
            Locale.ROOT,
            "| %s, %s | %.2f | %.2f | %.1f | %.0f | %.0f | %.1f |%n",
            command.get(1),
            oneModule ? "one module" : "many modules",
            times.get(0),
            times.get(1),
            times.get(1) / times.get(0),
            small,
            big,
            big / small);
      }
    }
  }

  private List<String> editHello(List<String> command) throws IOException {
    Files.writeString(
        folder.resolve("Hello.Mod"),
        "MODULE Hello; IMPORT Out; BEGIN Out.String('Hello "
            + ++edition
            + "'); Out.Ln END Hello.\n");
    return command;
  }

  /** No module of the program has been seen before. The runtime and the library have. */
  private List<String> fresh(int lines, boolean oneModule, List<String> command)
      throws IOException {
    GeneratedProgram.write(folder, lines, oneModule, ++edition);
    return command;
  }

  /** That is one of those with the longest chain of importers. */
  private List<String> editLastModule(int lines, List<String> command) throws IOException {
    Path file = folder.resolve(GeneratedProgram.write(folder, lines, false, edition).get(0));
    Files.writeString(
        file,
        Files.readString(file)
            .replace("RETURN sum + 0", "RETURN sum + " + System.nanoTime() % 1_000_000));
    return command;
  }

  /** For the program that Puck has just had. */
  private List<String> voc(String level, String flags) throws IOException {
    return Stream.of(
            List.of("env", "CFLAGS=" + level, "voc", flags),
            GeneratedProgram.write(folder, MEDIUM, false, edition),
            List.of("-m"))
        .flatMap(List::stream)
        .toList();
  }

  private static boolean hasVoc() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .anyMatch(place -> Files.isExecutable(Path.of(place, "voc")));
  }

  private static List<String> puck(String... arguments) {
    return Stream.concat(Stream.of(Workshop.PUCK.toString()), Stream.of(arguments)).toList();
  }

  /**
   * Elapsed seconds. The steps take turns, so that a change in the machine's load hits them all.
   */
  private List<Double> medians(int rounds, List<Step> steps)
      throws IOException, InterruptedException {
    List<List<Double>> times = steps.stream().<List<Double>>map(step -> new ArrayList<>()).toList();
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < steps.size(); i++) {
        List<String> command = steps.get(i).prepare();
        long start = System.nanoTime();
        run(command);
        times.get(i).add((System.nanoTime() - start) / 1e9);
      }
    }
    return times.stream().map(own -> Workshop.median(own.stream())).toList();
  }

  /** The peak resident memory of a JVM that does nothing else. */
  private double megabytes(List<String> command) throws IOException, InterruptedException {
    return Double.parseDouble(
            run(Stream.of(List.of("/usr/bin/time", "-f", "%M"), command, List.of("--no-server"))
                    .flatMap(List::stream)
                    .toList())
                .strip())
        / 1024;
  }

  private String run(List<String> command) throws IOException, InterruptedException {
    return new Workshop(folder).shell(environment, command);
  }

  private static void row(String build, double own, String rival, double other, String goal) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %.0f | %s | %.0f | %.2f | %s |%n",
        build,
        own * 1e3,
        rival,
        other * 1e3,
        own / other,
        goal);
  }
}
