package puck.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;
import puck.build.Compilation;

@Command(
    name = "run",
    customSynopsis = "puck run [OPTIONS] FILE... [-- ARGS]",
    description = "Build a program and run it, with the arguments after '--'.")
final class RunCommand implements Runnable {
  @ParentCommand private PuckCommand puck;
  @Mixin private CompileOptions options;

  @Override
  public void run() {
    options.emulate();
    Compilation compilation = options.check(puck.host);
    compilation.idleHint().ifPresent(hint -> puck.host.err().println("puck: " + hint));
    puck.program = options.command(puck.host, compilation.executable(), puck.programArguments);
  }
}
