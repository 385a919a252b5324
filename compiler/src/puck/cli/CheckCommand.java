package puck.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;
import puck.pipeline.Compilation;
import puck.product.Products;
import puck.target.Board;

@Command(name = "check", description = "Report errors and build nothing. Needs no clang.")
final class CheckCommand implements Runnable {
  @ParentCommand private PuckCommand puck;
  @Mixin private CompileOptions options;

  @Override
  public void run() {
    Compilation compilation = options.check(puck.host);
    // Whether the procedures of a board file exist and fit shows only in the whole program.
    Board board = compilation.options().link().board();
    if (board != null && !board.generic()) {
      Products.program(compilation).reachable();
    }
  }
}
