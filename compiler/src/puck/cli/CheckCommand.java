package puck.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;
import puck.pipeline.Compilation;
import puck.toolchain.Board;

@Command(name = "check", description = "Report errors and build nothing. Needs no clang.")
final class CheckCommand implements Runnable {
  @ParentCommand private PuckCommand puck;
  @Mixin private CompileOptions options;

  @Override
  public void run() {
    Compilation compilation = options.check(puck.host);
    // Whether the procedures of a board file exist and fit shows only in the whole program.
    if (compilation.board().map(Board::file).isPresent()) {
      compilation.program();
    }
  }
}
