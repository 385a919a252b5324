package puck.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "def",
    customSynopsis = "puck def [OPTIONS] MODULE...",
    description = "Print the interface of a module, given its name or its file.")
final class DefCommand implements Runnable {
  @ParentCommand private PuckCommand puck;
  @Mixin private CompileOptions options;

  @Override
  public void run() {
    puck.host
        .out()
        .print(String.join("\n", options.checkModules(puck.host).program().definitions()));
  }
}
