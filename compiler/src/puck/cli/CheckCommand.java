package puck.cli;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;
import puck.diagnostic.Diagnostic;
import puck.host.SourceErrors;
import puck.pipeline.Compilation;
import puck.product.Products;
import puck.target.Board;
import puck.tools.project.Selection;

@Command(
    name = "check",
    description = "Report the errors in files, folders or the project. Needs no clang.")
final class CheckCommand implements Runnable {
  @ParentCommand private PuckCommand puck;
  @Mixin private CompileOptions options;
  @Spec private CommandSpec command;

  @Override
  public void run() {
    Selection selection = options.selection(puck.host);
    if (selection.hasFolders()) {
      List<Diagnostic> found = options.messages().select(selection.check(compilation -> {}));
      if (found.stream().anyMatch(Diagnostic::isError)) {
        throw new SourceErrors(found);
      }
      MessageOptions.reporter(command.commandLine(), puck.host).report(found);
      return;
    }
    Compilation compilation = options.check(puck.host);
    // Whether the procedures of a board file exist and fit shows only in the whole program.
    Board board = compilation.options().link().board();
    if (board != null && !board.generic()) {
      Products.program(compilation).reachable();
    }
  }
}
