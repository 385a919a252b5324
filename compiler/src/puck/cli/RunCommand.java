package puck.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;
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

  @Override
  public void run() {
    options.emulate();
    Path executable =
        options.objectProgram(puck.host).map(ObjectProgram::executable).orElseGet(this::compile);
    puck.program = options.command(puck.host, executable, puck.programArguments);
  }

  private Path compile() {
    Compilation compilation = options.check(puck.host);
    compilation.program().idleHint().ifPresent(hint -> puck.host.err().println("puck: " + hint));
    return Products.program(compilation).build();
  }
}
