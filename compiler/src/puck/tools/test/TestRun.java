package puck.tools.test;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.ToolMessage;
import puck.host.Host;
import puck.host.SourceErrors;
import puck.ir.Value;
import puck.pipeline.Compilation;
import puck.pipeline.Stages;
import puck.product.Products;
import puck.program.Language;
import puck.program.Unit;
import puck.source.Span;
import puck.toolchain.Platform;
import puck.tools.project.Project;
import puck.tools.project.Selection;

/** One run of {@code puck test}. Each module is a program, and each test a process. */
public final class TestRun {
  /**
   * What is asked for.
   *
   * @param filter text that a test's Module.Command must contain
   * @param limit for each test
   * @param verbose whether to show the output of those that pass
   */
  public record Request(String filter, Duration limit, boolean measuresCoverage, boolean verbose) {}

  /**
   * @param function empty for a Pascal program, which is one test
   */
  private record Test(String name, Optional<Value.Function> function) {}

  private final Selection selection;
  private final Request request;
  private final Host host;
  private final Optional<Set<Path>> sources;
  private final Coverage coverage;
  private final List<Verdict> verdicts = new ArrayList<>();

  public TestRun(Selection selection, Request request, Host host) {
    this.selection = selection;
    this.request = request;
    this.host = host;
    this.sources = selection.project().map(project -> Set.copyOf(project.manifest().sourceFiles()));
    this.coverage = new Coverage(this::isMeasured);
  }

  /** Whether all passed. Throws {@link SourceErrors} before any test has run. */
  public boolean run() {
    List<Compilation> programs = new ArrayList<>();
    List<Diagnostic> found = new ArrayList<>();
    for (Path file : selection.files()) {
      if (isTestName(Language.stem(file), file) && !selection.isFragment(file)) {
        found.addAll(selection.check(List.of(file), programs::add));
      }
    }
    if (request.measuresCoverage) {
      programs.forEach(coverage::add);
      // What no test imports counts too.
      selection
          .project()
          .map(Project::manifest)
          .map(project -> project.sourceFiles().stream().map(project::shown).toList())
          .filter(files -> !files.isEmpty())
          .ifPresent(files -> found.addAll(selection.check(files, coverage::add)));
    }
    Map<String, Diagnostic> errors = new LinkedHashMap<>();
    found.stream()
        .filter(Diagnostic::isError)
        .forEach(error -> errors.putIfAbsent(error.span() + error.text(), error));
    if (!errors.isEmpty()) {
      throw new SourceErrors(List.copyOf(errors.values()));
    }
    for (Compilation program : programs) {
      program.program().unitsOf(program.program().mainFile()).stream()
          .filter(unit -> isTest(unit, program))
          .forEach(unit -> run(program, unit));
    }
    if (verdicts.isEmpty()) {
      host.err()
          .println(
              "puck: "
                  + (request.filter.isEmpty()
                      ? ToolMessage.NO_TESTS.format()
                      : ToolMessage.NO_MATCH.format(request.filter)));
    }
    if (request.measuresCoverage) {
      host.out().print(coverage.table());
    }
    long failed = verdicts.stream().filter(verdict -> verdict.failure() != null).count();
    host.out().println((verdicts.size() - failed) + " passed, " + failed + " failed");
    return failed == 0;
  }

  public String junitXml() {
    return JUnitXml.of(verdicts);
  }

  public String lcov() {
    return coverage.lcov();
  }

  /** Pascal ignores letter case. */
  public static boolean isTestName(String name, Path file) {
    boolean isPascal = Language.bySuffix(file).equals(Optional.of(Language.PASCAL));
    return name.matches(isPascal ? "(?i).+test" : ".+Test");
  }

  /** A program has no exports to show what it is for, and may be called contest. */
  private static boolean isTest(Unit unit, Compilation program) {
    return program.program().frontend().isProgram(unit)
        ? unit.name().endsWith("Test")
        : isTestName(unit.name(), unit.file().path());
  }

  private boolean isMeasured(Unit unit) {
    Path path = unit.file().path();
    return request.measuresCoverage
        && !isTestName(unit.name(), path)
        && !path.startsWith(host.library())
        && !path.startsWith(host.home().resolve("boards"))
        && sources.map(own -> own.contains(path)).orElse(true);
  }

  private void run(Compilation program, Unit unit) {
    Stream<Test> all =
        program.program().frontend().isProgram(unit)
            ? Stream.of(new Test(unit.name(), Optional.empty()))
            : unit.commands().entrySet().stream()
                .map(command -> new Test(command.getKey(), Optional.of(command.getValue())));
    List<Test> tests = all.toList();
    Map<String, Span> places = new HashMap<>();
    new Stages(program)
        .lower(unit)
        .functions()
        .forEach(function -> places.put(function.name(), function.span()));
    Path shared = null;
    for (int i = 0; i < tests.size(); i++) {
      Test test = tests.get(i);
      if ((unit.name() + "." + test.name).contains(request.filter)) {
        // A board has no environment to choose by, and little room.
        if (shared == null || program.target().isBareMetal()) {
          shared = build(program, unit, program.target().isBareMetal() ? List.of(test) : tests);
        }
        Span place =
            test.function
                .map(function -> places.get(function.name()))
                .orElse(new Span(unit.file(), 0, 0));
        report(execute(program, shared, i, unit, test.name, place));
      }
    }
  }

  private Path build(Compilation program, Unit unit, List<Test> tests) {
    List<Value.Function> functions =
        tests.stream().flatMap(test -> test.function.stream()).toList();
    return Products.program(program.with(new Harness(program, unit, functions, coverage))).build();
  }

  private Verdict execute(
      Compilation program, Path executable, int number, Unit unit, String name, Span place) {
    ProcessBuilder command =
        host.process(
            Platform.of(host, program.target())
                .command(executable, program.options().link().board(), List.of()));
    command.environment().put("PUCK_TEST", Integer.toString(number));
    selection
        .project()
        .ifPresent(project -> command.directory(project.manifest().folder().toFile()));
    long start = System.nanoTime();
    TestProcess process = new TestProcess(command, request.limit, host);
    Duration time = Duration.ofNanos(System.nanoTime() - start);
    process.transcript().marks().stream()
        .filter(mark -> !mark.equals(Transcript.DONE))
        .forEach(coverage::reached);
    List<String> files =
        Stream.concat(
                program.program().units().stream().map(Unit::file),
                program.program().frontend().includedFiles().stream())
            .filter(file -> !file.path().startsWith(host.library()))
            .map(file -> file.name())
            .toList();
    Optional<String> failure = process.failure(place, files);
    String output =
        failure.map(reason -> process.output(reason, host)).orElseGet(process.transcript()::text);
    return new Verdict(unit.name(), name, failure.orElse(null), output, time);
  }

  private void report(Verdict verdict) {
    verdicts.add(verdict);
    String failure = verdict.failure();
    host.out().println((failure == null ? "ok    " : "FAIL  ") + verdict.title());
    if (failure != null) {
      host.out().println(failure);
    }
    if (failure != null || request.verbose) {
      verdict.output().lines().forEach(line -> host.out().println("    " + line));
    }
  }
}
