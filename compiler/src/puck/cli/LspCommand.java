package puck.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;
import puck.lsp.Server;
import puck.lsp.Setup;
import puck.tools.project.Project;

@Command(
    name = "lsp",
    description = "Serve an editor by the Language Server Protocol, on standard input and output.")
final class LspCommand implements Callable<Integer> {
  @ParentCommand private PuckCommand puck;
  @Mixin private CompileFlags flags;
  @Spec private CommandSpec command;

  /** Many editors pass it; there is no other way to serve. */
  @Option(names = "--stdio", hidden = true)
  boolean stdio;

  /** The protocol asks for the status 1 after an exit without a shutdown. */
  @Override
  public Integer call() {
    return Server.serve(System.in, puck.host, setup(flags), this::within) ? 0 : 1;
  }

  /** An editor can have files of several projects open, so each gets flags of its own. */
  private Setup within(Project project) {
    LspCommand own = new LspCommand();
    ProjectFlags.parser(own)
        .parseArgs(
            ProjectFlags.merged(command.commandLine(), project.manifest()).stream()
                .filter(word -> !word.matches("--timings|--no-server"))
                .toArray(String[]::new));
    own.flags.belongTo(project);
    return setup(own.flags);
  }

  private Setup setup(CompileFlags given) {
    return new Setup(given.options(puck.host).source(), given.messages()::select);
  }
}
