package puck.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import puck.diagnostic.ProjectMessage;
import puck.host.BuildFailure;
import puck.source.SourceFile;
import puck.tools.project.Manifest;
import puck.tools.project.Project;

@Command(name = "fetch", description = "Fetch the project's dependencies, and write puck.lock.")
final class FetchCommand implements Runnable {
  @ParentCommand private PuckCommand puck;

  @Option(
      names = "--update",
      arity = "0..*",
      paramLabel = "NAME",
      description = "Move these dependencies, or all, to the newest commits of their revisions.")
  private @Nullable List<String> updated;

  @Override
  public void run() {
    List<String> names = updated == null ? List.of() : updated;
    Manifest manifest =
        Manifest.find(puck.host.directory(), puck.host, SourceFile::read)
            .orElseThrow(() -> BuildFailure.usage(ProjectMessage.NEEDS_PROJECT));
    Project project =
        Project.fetch(
            manifest,
            puck.host,
            name -> updated != null && (names.isEmpty() || names.contains(name)));
    for (String name : names) {
      if (!project.isLocked(name)) {
        throw BuildFailure.usage(ProjectMessage.NO_SUCH_DEPENDENCY, name);
      }
    }
  }
}
