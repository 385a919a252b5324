package puck.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import puck.diagnostic.ProjectMessage;
import puck.host.Host;
import puck.program.Language;
import puck.tools.project.NewProject;

@Command(name = "init", description = "Make a project with a program and a test.")
final class InitCommand implements Runnable {
  @ParentCommand private PuckCommand puck;

  @Parameters(paramLabel = "NAME", description = "The project's folder, which may be '.'.")
  private Path folder = Path.of("");

  @Option(
      names = "--lang",
      paramLabel = "LANGUAGE",
      converter = CompileFlags.Languages.class,
      description = "cp (the default), oberon2, oberon07 or pascal.")
  private Language language = Language.COMPONENT_PASCAL;

  @Option(
      names = "--board",
      paramLabel = "NAME",
      description = "Make it for this board, or board file.")
  private @Nullable String board;

  @Override
  public void run() {
    Host host = puck.host;
    NewProject project = new NewProject(folder, language, host);
    List<String> flags = new ArrayList<>();
    if (board != null) {
      CompileFlags trial = new CompileFlags();
      ProjectFlags.parser(trial).parseArgs("--board=" + board);
      trial.options(host);
      Path file = host.directory().resolve(board).normalize();
      flags.addAll(
          List.of(
              "--board",
              Files.isRegularFile(file) ? project.folder().relativize(file).toString() : board,
              "-Os"));
    }
    project.write(flags);
    host.out().println(ProjectMessage.INIT_DONE.format(project.name()));
  }
}
