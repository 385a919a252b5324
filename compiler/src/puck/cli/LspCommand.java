package puck.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import puck.lsp.Server;

@Command(
    name = "lsp",
    description = "Serve an editor by the Language Server Protocol, on standard input and output.")
final class LspCommand implements Callable<Integer> {
  @ParentCommand private PuckCommand puck;
  @Mixin private CompileFlags flags;

  /** Many editors pass it; there is no other way to serve. */
  @Option(names = "--stdio", hidden = true)
  boolean stdio;

  /** The protocol asks for the status 1 after an exit without a shutdown. */
  @Override
  public Integer call() {
    return Server.serve(
            System.in, puck.host, flags.options(puck.host).source(), flags.messages()::select)
        ? 0
        : 1;
  }
}
