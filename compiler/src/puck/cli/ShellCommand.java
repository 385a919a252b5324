package puck.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;
import puck.host.Host;
import puck.source.SourceFile;
import puck.tools.project.Manifest;
import puck.tools.project.Project;
import puck.tools.shell.Shell;

@Command(
    name = "shell",
    description = "Run commands, written Module.Command, from a terminal or a pipe.")
final class ShellCommand implements Callable<Integer> {
  @ParentCommand private PuckCommand puck;
  @Mixin private CompileFlags flags;
  @Spec private CommandSpec command;

  @Override
  public Integer call() throws IOException {
    Host host = puck.host;
    Manifest.find(host.directory(), host, SourceFile::read)
        .ifPresent(
            manifest ->
                flags.join(Project.fetch(manifest, host, name -> false), command.commandLine()));
    boolean interactive = inputIsTerminal(host);
    try (Shell shell =
        new Shell(
            host, flags.options(host), interactive, failure -> Main.report(failure, false, host))) {
      // The process must not outlive a Puck that is told to stop.
      Runtime.getRuntime().addShutdownHook(new Thread(shell::close));
      if (interactive) {
        Prompt.converse(shell, host);
      } else {
        readLines(shell);
      }
      return shell.finish();
    }
  }

  private static void readLines(Shell shell) throws IOException {
    BufferedReader lines =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = lines.readLine();
        line != null;
        line = shell.hasEnded() ? null : lines.readLine()) {
      shell.obey(line);
    }
  }

  /** Java 17 can tell only whether input and output are both terminals. */
  private static boolean inputIsTerminal(Host host) throws IOException {
    return host.process(List.of("/bin/sh", "-c", "test -t 0"))
            .inheritIO()
            .start()
            .onExit()
            .join()
            .exitValue()
        == 0;
  }
}
