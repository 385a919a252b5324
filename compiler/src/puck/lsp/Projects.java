package puck.lsp;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.ProjectMessage;
import puck.host.BuildFailure;
import puck.host.CacheSpace;
import puck.host.Host;
import puck.host.SourceErrors;
import puck.program.ModuleSearch;
import puck.source.SourceFile;
import puck.source.Span;
import puck.tools.project.Manifest;
import puck.tools.project.Project;

/** The project of each file, until the next change. Nothing is fetched. */
final class Projects {
  private record Entry(Setup setup, List<Diagnostic> problems) {}

  private final Host host;
  private final Documents documents;
  private final Entry plain;
  private final Function<Project, Setup> inProject;
  private final Path fetched;
  private final Map<Path, Entry> byFolder = new HashMap<>();

  Projects(Host host, Documents documents, Setup plain, Function<Project, Setup> inProject) {
    this.host = host;
    this.documents = documents;
    this.plain = new Entry(plain, List.of());
    this.inProject = inProject;
    this.fetched = new CacheSpace(host).dependencies();
  }

  Setup setup(Path file) {
    return entry(file).setup;
  }

  /** The mistakes in the puck.toml of a file. */
  List<Diagnostic> problems(Path file) {
    return entry(file).problems;
  }

  boolean isFetched(Path file) {
    return file.startsWith(fetched);
  }

  void forget() {
    byFolder.clear();
  }

  /** A file of a fetched dependency is seen as the project that uses it sees it. */
  private Entry entry(Path file) {
    if (isFetched(file)) {
      return documents.paths().stream()
          .filter(open -> !isFetched(open))
          .map(this::entry)
          .filter(user -> user.setup.options().at(file).inDependency())
          .findFirst()
          .orElse(plain);
    }
    Optional<Path> folder = Manifest.folderAbove(ModuleSearch.folderOf(file));
    return folder.map(root -> byFolder.computeIfAbsent(root, this::load)).orElse(plain);
  }

  private Entry load(Path folder) {
    try {
      Optional<Manifest> manifest = Manifest.find(folder, host, documents);
      if (manifest.isEmpty()) {
        return plain;
      }
      Project project = Project.atHand(manifest.get(), host, documents);
      return new Entry(inProject.apply(project), project.problems());
    } catch (SourceErrors wrong) {
      return new Entry(plain.setup, wrong.errors());
    } catch (BuildFailure failure) {
      Span start = new Span(new SourceFile(folder.resolve(Manifest.FILE), Manifest.FILE, ""), 0, 0);
      return new Entry(
          plain.setup,
          List.of(Diagnostic.of(start, ProjectMessage.TOML, String.valueOf(failure.getMessage()))));
    }
  }
}
