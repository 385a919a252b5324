package puck.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;
import puck.build.BuildFailure;
import puck.build.Compilation;
import puck.diagnostic.BuildMessage;

@Command(
    name = "run",
    customSynopsis = "puck run [OPTIONS] FILE... [-- ARGS]",
    description = "Build a program and run it, with the arguments after '--'.")
final class RunCommand implements Callable<Integer> {
  @ParentCommand private PuckCommand puck;
  @Mixin private CompileOptions options;

  @Override
  public Integer call() {
    Compilation compilation = options.check(puck.host);
    compilation.idleHint().ifPresent(hint -> puck.host.err().println("puck: " + hint));
    List<String> command =
        options.command(puck.host, compilation.executable(), puck.programArguments);
    try {
      Process program = puck.host.process(command).inheritIO().start();
      // The program must not outlive a Puck that is told to stop.
      Runtime.getRuntime().addShutdownHook(new Thread(program::destroy));
      return program.onExit().join().exitValue();
    } catch (IOException problem) {
      throw BuildFailure.tool(
          BuildMessage.CANNOT_START, command.get(0), BuildFailure.reason(problem));
    }
  }
}
