package puck.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import picocli.CommandLine;
import puck.diagnostic.BuildMessage;
import puck.diagnostic.TooManyErrors;
import puck.host.BuildFailure;
import puck.host.ExitStatus;
import puck.host.Host;
import puck.host.Job;
import puck.host.SourceErrors;

/** Runs one command line, and turns every way in which it can end into a message and a status. */
public final class Main {

  private Main() {}

  public static void main(String[] arguments) {
    Path home = Path.of(System.getProperty("puck.home", "")).toAbsolutePath().normalize();
    System.exit(
        run(
            List.of(arguments),
            new Host(
                home,
                Path.of("").toAbsolutePath(),
                usersEnvironment(),
                stream(FileDescriptor.out),
                stream(FileDescriptor.err),
                Boolean.getBoolean("puck.terminal"))));
  }

  public static int run(List<String> arguments, Host host) {
    return run(arguments, host, new OwnProcess());
  }

  public static int run(List<String> arguments, Host host, Residence residence) {
    ProgressLine progress = new ProgressLine(host);
    FutureTask<Integer> task = new FutureTask<>(() -> execute(arguments, progress, residence));
    new Thread(null, task, "puck", Job.STACK_SIZE).start();
    try {
      return progress.showUntil(task);
    } catch (ExecutionException failure) {
      return report(
              Objects.requireNonNullElse(failure.getCause(), failure),
              arguments.contains("-v"),
              host)
          .code();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return ExitStatus.FAULT.code();
    }
  }

  /** The whole command line, from which the manual pages and the completion script are made. */
  public static CommandLine commands() {
    Host host = new Host(Path.of(""), Path.of(""), Map.of(), System.out, System.err, false);
    return new PuckCommand(host, List.of(), new OwnProcess()).parser(List.of());
  }

  /** The client has set LC_ALL for the JVM's sake, and says what it was. */
  private static Map<String, String> usersEnvironment() {
    Map<String, String> environment = new HashMap<>(System.getenv());
    String locale = System.getProperty("puck.locale");
    if (locale != null) {
      environment.compute("LC_ALL", (name, own) -> locale.isEmpty() ? null : locale);
    }
    return environment;
  }

  private static int execute(List<String> arguments, ProgressLine progress, Residence residence) {
    int divider =
        arguments.contains("--") && PuckCommand.nameIn(arguments).equals("run")
            ? arguments.indexOf("--")
            : arguments.size();
    List<String> programArguments =
        arguments.subList(Math.min(divider + 1, arguments.size()), arguments.size());
    Host host = progress.host();
    PuckCommand puck = new PuckCommand(host, programArguments, residence);
    int status;
    try {
      status = parseAndRun(arguments.subList(0, divider), puck);
    } finally {
      host.job().finish();
      progress.erase();
    }
    if (puck.timings) {
      host.err().print(host.job().timings());
    }
    return puck.program.isEmpty() ? status : residence.launch(puck.program, host);
  }

  private static int parseAndRun(List<String> arguments, PuckCommand puck) {
    Host host = puck.host;
    CommandLine parser =
        puck.parser(arguments)
            .setOut(new PrintWriter(host.out(), true, StandardCharsets.UTF_8))
            .setErr(new PrintWriter(host.err(), true, StandardCharsets.UTF_8))
            .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
            .setExpandAtFiles(false)
            .setOverwrittenOptionsAllowed(true)
            .setParameterExceptionHandler((problem, words) -> misuse(problem, host))
            .setExecutionExceptionHandler(
                (problem, command, parsed) ->
                    report(
                            problem,
                            arguments.contains("-v"),
                            host,
                            MessageOptions.reporter(command, host))
                        .code());
    int status = parser.execute(arguments.toArray(String[]::new));
    return host.out().checkError()
        ? report(
                BuildFailure.tool(
                    BuildMessage.CANNOT_WRITE, "standard output", "it is full or closed"),
                false,
                host)
            .code()
        : status;
  }

  private static int misuse(CommandLine.ParameterException problem, Host host) {
    host.err().println("puck: " + problem.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(problem, host.err());
    if (problem instanceof CommandLine.UnmatchedArgumentException
        && problem.getCommandLine().getCommand() instanceof RunCommand) {
      host.err().println(BuildMessage.OPTION_FOR_PROGRAM.format());
    }
    host.err()
        .println("Try '" + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return ExitStatus.USAGE.code();
  }

  static ExitStatus report(Throwable problem, boolean verbose, Host host) {
    return report(problem, verbose, host, new TextReporter(host));
  }

  private static ExitStatus report(
      Throwable problem, boolean verbose, Host host, Reporter reporter) {
    if (problem instanceof SourceErrors source) {
      reporter.report(source.errors());
      return ExitStatus.SOURCE_ERRORS;
    }
    if (problem instanceof TooManyErrors many) {
      reporter.report(many.errors());
      reporter.fail(String.valueOf(many.getMessage()));
      return ExitStatus.SOURCE_ERRORS;
    }
    if (problem instanceof OutOfMemoryError) {
      return report(
          BuildFailure.tool(BuildMessage.NO_MEMORY, Runtime.getRuntime().maxMemory() >> 20),
          verbose,
          host,
          reporter);
    }
    if (problem instanceof BuildFailure failure) {
      reporter.fail(String.valueOf(failure.getMessage()));
      return failure.status();
    }
    reporter.fail(BuildMessage.INTERNAL.format(problem));
    if (verbose) {
      problem.printStackTrace(host.err());
    }
    return ExitStatus.FAULT;
  }

  private static PrintStream stream(FileDescriptor descriptor) {
    return new PrintStream(new FileOutputStream(descriptor), true, StandardCharsets.UTF_8);
  }
}
