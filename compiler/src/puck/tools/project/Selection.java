package puck.tools.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.BuildMessage;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.ProjectMessage;
import puck.host.BuildFailure;
import puck.host.Host;
import puck.host.SourceErrors;
import puck.pipeline.Compilation;
import puck.pipeline.Options;
import puck.product.Products;
import puck.program.Language;
import puck.program.ModuleSearch;
import puck.program.PascalCompanions;
import puck.program.SourceFolders;
import puck.source.SourceFile;

/** The source files that a command works on: those named, those of folders, or a project's. */
public final class Selection {
  private final List<Path> operands;
  private final @Nullable Project project;
  private final Options given;
  private final Host host;

  public Selection(List<String> operands, @Nullable Project project, Options options, Host host) {
    this.operands = operands.stream().map(Path::of).toList();
    this.project = project;
    this.given = options;
    this.host = host;
  }

  public boolean hasFolders() {
    return operands.isEmpty() || operands.stream().anyMatch(this::isFolder);
  }

  public Optional<Project> project() {
    return Optional.ofNullable(project);
  }

  public List<Path> files() {
    if (operands.isEmpty()) {
      Manifest manifest =
          project().orElseThrow(() -> BuildFailure.usage(ProjectMessage.NO_PROJECT)).manifest();
      return manifest.allFiles().stream().map(manifest::shown).toList();
    }
    for (Path path : operands) {
      if (!Files.exists(host.directory().resolve(path))) {
        throw BuildFailure.usage(BuildMessage.CANNOT_READ, path, "no such file or folder");
      }
    }
    return operands.stream()
        .flatMap(
            path ->
                SourceFolders.expand(
                    path, host, inner -> !Files.exists(inner.resolve(Manifest.FILE)))
                    .stream())
        .distinct()
        .toList();
  }

  /** Without a project, the modules of the named folders can import one another. */
  public Options options() {
    if (project != null || !hasFolders()) {
      return given;
    }
    List<Path> folders = files().stream().map(ModuleSearch::folderOf).toList();
    return new Options(
        given.source().with(folders, List.of()), given.code(), given.link(), given.verbose());
  }

  /** With the Pascal modules that they import from, and the project's C files. */
  public List<String> completed(List<String> named) {
    Options options = options();
    PascalCompanions companions = new PascalCompanions(host, options.source(), SourceFile::read);
    List<String> all = new ArrayList<>();
    for (String name : named) {
      if (isPascal(Path.of(name))) {
        List<SourceFile> needed = companions.around(read(Path.of(name)));
        needed.subList(0, needed.size() - 1).forEach(file -> all.add(shown(file.path())));
      }
      all.add(name);
    }
    project().ifPresent(own -> all.addAll(own.cFiles()));
    return all;
  }

  /** Checks them all, in as few programs as can be. Gives the errors, or else the warnings. */
  public List<Diagnostic> check(Consumer<Compilation> user) {
    return check(files(), user);
  }

  public List<Diagnostic> check(List<Path> files, Consumer<Compilation> user) {
    Map<String, Diagnostic> found = new LinkedHashMap<>();
    Options options = options();
    for (List<String> group : groups(files)) {
      List<Diagnostic> own;
      try {
        Compilation compilation = Products.check(completed(group), host, options);
        user.accept(compilation);
        own = compilation.program().warnings();
      } catch (SourceErrors wrong) {
        own = wrong.errors();
      }
      own.forEach(each -> found.putIfAbsent(each.span() + each.text(), each));
    }
    boolean failed = found.values().stream().anyMatch(Diagnostic::isError);
    return found.values().stream().filter(each -> each.isError() == failed).toList();
  }

  /** Outside a project, two folders may have modules of one name. */
  private List<List<String>> groups(List<Path> files) {
    Map<Path, List<String>> groups = new LinkedHashMap<>();
    for (Path file : files) {
      boolean isPascal = isPascal(file);
      if (!isFragment(file)) {
        Path key = isPascal ? file : project == null ? ModuleSearch.folderOf(file) : Path.of("");
        groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(file.toString());
      }
    }
    if (groups.isEmpty()) {
      throw BuildFailure.usage(
          ProjectMessage.NO_SOURCES, operands.isEmpty() ? "the project" : operands.get(0));
    }
    return List.copyOf(groups.values());
  }

  /** Whether it is only there to be included. */
  public boolean isFragment(Path file) {
    return isPascal(file) && !operands.contains(file) && !PascalCompanions.isUnit(read(file));
  }

  private boolean isFolder(Path path) {
    return Files.isDirectory(host.directory().resolve(path));
  }

  private static boolean isPascal(Path file) {
    return Language.bySuffix(file).equals(Optional.of(Language.PASCAL));
  }

  private String shown(Path file) {
    return file.startsWith(project == null ? host.directory() : project.manifest().folder())
        ? host.directory().relativize(file).toString()
        : file.toString();
  }

  private SourceFile read(Path file) {
    Path path = host.directory().resolve(file).normalize();
    try {
      return SourceFile.read(path, file.toString(), given.source().at(path).codePage());
    } catch (IOException problem) {
      throw BuildFailure.usage(BuildMessage.CANNOT_READ, file, BuildFailure.reason(problem));
    }
  }
}
