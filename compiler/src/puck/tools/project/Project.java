package puck.tools.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.ProjectMessage;
import puck.host.BuildFailure;
import puck.host.Host;
import puck.host.SourceErrors;
import puck.program.FolderOptions;
import puck.program.Language;
import puck.program.ModuleSearch;
import puck.program.PascalCompanions;
import puck.program.SourceOptions;
import puck.source.SourceFile;
import puck.source.SourceReader;
import puck.source.Span;

/** A project with its dependencies: what it adds to a command line. */
public final class Project {
  private final Manifest manifest;
  private final SourceReader reader;
  private final List<Resolver.Found> dependencies;
  private final List<Diagnostic> problems;
  private final LockFile lock;

  /** Of the project and its dependencies, each as messages show it. */
  private final List<Path> files = new ArrayList<>();

  private Project(Manifest manifest, Resolver resolver, Host host, SourceReader reader) {
    this.manifest = manifest;
    this.reader = reader;
    this.lock = resolver.run();
    this.dependencies = resolver.found;
    this.problems = resolver.problems;
    manifest.allFiles().forEach(file -> files.add(manifest.shown(file)));
    for (Resolver.Found each : dependencies) {
      each.manifest().sourceFiles().forEach(file -> files.add(each.manifest().shown(file)));
    }
    findTwins(host);
  }

  /** Fetches what is missing, and writes the lock file. Throws {@link SourceErrors}. */
  public static Project fetch(Manifest manifest, Host host, Predicate<String> updates) {
    SourceReader reader = SourceFile::read;
    Project project =
        new Project(manifest, new Resolver(manifest, host, reader, true, updates), host, reader);
    if (!project.problems.isEmpty()) {
      throw new SourceErrors(project.problems);
    }
    return project;
  }

  /** With what is at hand. Nothing is fetched or written; see {@link #problems}. */
  public static Project atHand(Manifest manifest, Host host, SourceReader reader) {
    return new Project(
        manifest, new Resolver(manifest, host, reader, false, name -> false), host, reader);
  }

  public Manifest manifest() {
    return manifest;
  }

  public List<Diagnostic> problems() {
    return problems;
  }

  public boolean isLocked(String dependency) {
    return lock.has(dependency);
  }

  /** The file, or Module.Command, that {@code puck run} runs. */
  public String main() {
    Setting main =
        manifest
            .main()
            .orElseThrow(
                () ->
                    BuildFailure.usage(
                        ProjectMessage.NO_MAIN,
                        manifest.shown(manifest.folder().resolve(Manifest.FILE))));
    Path file = manifest.resolve(main);
    if (Language.bySuffix(file).isPresent()) {
      return manifest.shown(manifest.existing(main, Files::isRegularFile, "file")).toString();
    }
    String[] parts = main.text().split("\\.", 2);
    Path module =
        files.stream()
            .filter(each -> moduleName(each).equals(parts[0]))
            .findFirst()
            .orElseThrow(() -> main.error(ProjectMessage.MISSING, "module", parts[0]));
    return (parts.length == 1
            ? module
            : module.resolveSibling(Language.stem(module) + "." + parts[1]))
        .toString();
  }

  public List<String> cFiles() {
    return manifests().flatMap(each -> each.cFiles().stream()).map(Path::toString).toList();
  }

  /** Those of the dependencies. The project's own are among its flags. */
  public List<String> libraries() {
    return dependencies.stream().flatMap(each -> each.flags().libraries().stream()).toList();
  }

  /** Adds the source folders, and how each is read. */
  public SourceOptions apply(SourceOptions given) {
    List<FolderOptions> folders = new ArrayList<>();
    dependencies.forEach(
        each ->
            folders.add(each.flags().at(each.manifest().folder(), FolderOptions.Role.DEPENDENCY)));
    Language own = new ReadingFlags(manifest.flags()).language();
    folders.add(
        new FolderOptions(
            manifest.folder(),
            given.language() == null ? own : null,
            null,
            null,
            null,
            FolderOptions.Role.PROJECT));
    manifests().forEach(each -> folders.addAll(each.folders()));
    return given.with(
        Stream.concat(
                manifests().flatMap(each -> each.sourceFolders().stream().map(each::shown)),
                files.stream().map(ModuleSearch::folderOf))
            .toList(),
        folders);
  }

  private Stream<Manifest> manifests() {
    return Stream.concat(Stream.of(manifest), dependencies.stream().map(Resolver.Found::manifest));
  }

  /** Which of two modules an import meant would depend on the order of the folders. */
  private void findTwins(Host host) {
    Map<String, Path> first = new HashMap<>();
    for (Path file : files) {
      boolean isPascal = Language.bySuffix(file).orElseThrow() == Language.PASCAL;
      try {
        List<String> names =
            isPascal ? PascalCompanions.moduleNames(read(file, host)) : List.of(moduleName(file));
        for (String name : names) {
          Path other = first.putIfAbsent((isPascal ? "Pascal " : "") + name, file);
          if (other != null && !isDocumentOf(other, file)) {
            SourceFile text = read(file, host);
            int at = Math.max(0, text.text().indexOf(Language.stem(file)));
            problems.add(
                Diagnostic.of(
                    new Span(text, at, at), ProjectMessage.TWO_MODULES, name, other, file));
          }
        }
      } catch (IOException unreadable) {
        // Whoever imports it is told.
      }
    }
  }

  private SourceFile read(Path file, Host host) throws IOException {
    return reader.read(host.directory().resolve(file).normalize(), file.toString(), null);
  }

  private static boolean isDocumentOf(Path a, Path b) {
    return Objects.equals(a.getParent(), b.getParent())
        && (Language.suffix(a).equals("odc") || Language.suffix(b).equals("odc"));
  }

  /** BlackBox keeps TextModels in Text/Mod/Models. */
  private static String moduleName(Path file) {
    int depth = file.getNameCount();
    String subsystem =
        depth >= 3 && file.getName(depth - 2).toString().equals("Mod")
            ? file.getName(depth - 3).toString()
            : "";
    return (subsystem.equals("System") ? "" : subsystem) + Language.stem(file);
  }
}
