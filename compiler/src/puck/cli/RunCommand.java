package puck.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import puck.diagnostic.BoardMessage;
import puck.diagnostic.BuildMessage;
import puck.host.BuildFailure;
import puck.host.ExitStatus;
import puck.pipeline.Compilation;
import puck.product.Products;
import puck.product.objects.ObjectProgram;
import puck.program.Language;
import puck.program.Roots;

@Command(
    name = "run",
    customSynopsis = "puck run [OPTIONS] [FILE...] [-- ARGS]",
    description = "Build a program and run it, with the arguments after '--'.")
final class RunCommand implements Runnable {
  @ParentCommand private PuckCommand puck;
  @Mixin private CompileOptions options;

  @Option(
      names = "--gdb",
      description =
          "On bare metal: build with -g, and wait for a debugger before the first instruction.")
  private boolean waits;

  @Option(
      names = "--gdb-port",
      paramLabel = "PORT",
      description = "Where it waits, on 127.0.0.1; by default 1234.")
  private int port = 1234;

  @Override
  public void run() {
    options.emulate();
    if (waits) {
      prepareForDebugger();
    }
    Path executable =
        options.objectProgram(puck.host).map(ObjectProgram::executable).orElseGet(this::compile);
    puck.program = options.command(puck.host, executable, puck.programArguments);
    if (waits) {
      puck.program =
          Stream.concat(puck.program.stream(), Stream.of("-S", "-gdb", "tcp:127.0.0.1:" + port))
              .toList();
      puck.host.err().println("puck: " + BoardMessage.GDB_WAITS.format(executable, port));
    }
  }

  private void prepareForDebugger() {
    options.operands(puck.host);
    if (options.machine().machine(puck.host).board() == null) {
      throw BuildFailure.usage(BoardMessage.ONLY_BOARDS, "--gdb");
    }
    if (port < 1 || port > Character.MAX_VALUE) {
      throw BuildFailure.usage(BoardMessage.BAD_PORT, port);
    }
    options.addDebugInformation();
  }

  /** What follows the sources and cannot be one was probably meant for the program. */
  private Compilation check() {
    try {
      return options.check(puck.host);
    } catch (BuildFailure failure) {
      List<String> words = options.operands(puck.host);
      int first = 1;
      while (first < words.size() && isSource(words.get(first))) {
        first++;
      }
      if (failure.status() != ExitStatus.USAGE
          || first >= words.size()
          || !String.valueOf(failure.getMessage()).contains(words.get(first))) {
        throw failure;
      }
      throw BuildFailure.usage(
          BuildMessage.ARGUMENT_FOR_PROGRAM,
          String.valueOf(failure.getMessage()),
          String.join(" ", words.subList(0, first)),
          String.join(" ", words.subList(first, words.size())));
    }
  }

  private static boolean isSource(String word) {
    return Roots.isCFile(word) || Language.bySuffix(Path.of(word)).isPresent();
  }

  private Path compile() {
    Compilation compilation = check();
    compilation.program().idleHint().ifPresent(hint -> puck.host.err().println("puck: " + hint));
    return Products.program(compilation).build();
  }
}
