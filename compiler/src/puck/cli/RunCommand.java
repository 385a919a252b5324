package puck.cli;

import java.nio.file.Path;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import puck.diagnostic.BoardMessage;
import puck.host.BuildFailure;
import puck.pipeline.Compilation;
import puck.product.Products;
import puck.product.objects.ObjectProgram;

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

  private Path compile() {
    Compilation compilation = options.check(puck.host);
    compilation.program().idleHint().ifPresent(hint -> puck.host.err().println("puck: " + hint));
    return Products.program(compilation).build();
  }
}
