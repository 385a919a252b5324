package puck.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import puck.diagnostic.ToolMessage;
import puck.host.BuildFailure;
import puck.host.ExitStatus;
import puck.pipeline.OutputFile;
import puck.tools.test.TestRun;

@Command(
    name = "test",
    customSynopsis = "puck test [OPTIONS] [FILE|FOLDER...]",
    description = "Run each command of the modules whose names end in Test.")
final class TestCommand implements Callable<Integer> {
  @ParentCommand private PuckCommand puck;

  @Option(
      names = "--filter",
      paramLabel = "TEXT",
      description = "Run only the tests whose Module.Command has this text.")
  private String filter = "";

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The time limit of each test; by default 10.")
  private double seconds = 10;

  @Option(names = "--show-output", description = "Show the output of the tests that pass, too.")
  private boolean showOutput;

  @Option(names = "--junit", paramLabel = "FILE", description = "Write the results as JUnit XML.")
  private @Nullable Path junit;

  @Option(names = "--coverage", description = "Show which lines the tests have run.")
  private boolean coverage;

  @Option(
      names = "--lcov",
      paramLabel = "FILE",
      description = "The same, and write them in lcov's format.")
  private @Nullable Path lcov;

  @Mixin private CompileOptions options;

  @Override
  public Integer call() {
    if (!(seconds > 0)) {
      throw BuildFailure.usage(ToolMessage.BAD_TIME_LIMIT);
    }
    Optional<OutputFile> junitFile = output(junit);
    Optional<OutputFile> lcovFile = output(lcov);
    options.prepareForTests(puck.host);
    TestRun run =
        new TestRun(
            options.selectionOfModules(puck.host),
            new TestRun.Request(
                filter,
                Duration.ofMillis((long) (seconds * 1000)),
                coverage || lcov != null,
                showOutput),
            puck.host);
    boolean passed = run.run();
    junitFile.ifPresent(file -> file.write(run.junitXml()));
    lcovFile.ifPresent(file -> file.write(run.lcov()));
    return (passed ? ExitStatus.DONE : ExitStatus.SOURCE_ERRORS).code();
  }

  private Optional<OutputFile> output(@Nullable Path name) {
    return Optional.ofNullable(name).map(file -> new OutputFile(file, puck.host, List.of()));
  }
}
