package puck.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

@Command(name = "check", description = "Report errors and build nothing. Needs no clang.")
final class CheckCommand implements Runnable {
  @ParentCommand private PuckCommand puck;
  @Mixin private CompileOptions options;

  @Override
  public void run() {
    options.check(puck.host);
  }
}
