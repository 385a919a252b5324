package puck.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import puck.tools.doc.DocRun;
import puck.tools.project.Project;
import puck.tools.project.Selection;

@Command(
    name = "doc",
    customSynopsis = "puck doc [OPTIONS] [-o DIR] [FILE|FOLDER|MODULE...]",
    description = "Write web pages of the interfaces and their comments.")
final class DocCommand implements Runnable {
  private static final String USUAL = "doc";

  @ParentCommand private PuckCommand puck;

  @Option(
      names = "-o",
      paramLabel = "DIR",
      description = "The folder for the pages; by default doc.")
  private @Nullable Path output;

  @Mixin private CompileOptions options;

  @Override
  public void run() {
    Selection selection = options.selectionOfModules(puck.host);
    Optional<Path> inProject =
        selection
            .project()
            .map(Project::manifest)
            .map(project -> project.shown(project.folder().resolve(USUAL)));
    new DocRun(selection, puck.host)
        .write(output == null ? inProject.orElse(Path.of(USUAL)) : output);
  }
}
