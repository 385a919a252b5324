package puck.tools.project;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.ProjectMessage;
import puck.host.Host;
import puck.host.SourceErrors;
import puck.program.FolderOptions;
import puck.program.SourceFolders;
import puck.source.SourceReader;

/** What one puck.toml says. All paths are absolute. Mistakes are thrown as {@link SourceErrors}. */
public final class Manifest {
  public static final String FILE = "puck.toml";

  private final Host host;
  private final Path folder;

  /** The checkout that it may not reach out of; null for one on the user's own disk. */
  private final @Nullable Path bounds;

  private String name;
  private @Nullable Setting main;
  private List<Path> sources;
  private List<Path> tests;
  private List<Path> cFiles = List.of();
  private List<Setting> flags = List.of();
  private final List<FolderOptions> folders = new ArrayList<>();
  private List<Dependency> dependencies = List.of();

  /** A folder without the file has the usual settings. */
  Manifest(Path folder, @Nullable Path bounds, Host host, SourceReader reader) {
    this.host = host;
    this.folder = folder;
    this.bounds = bounds;
    name = String.valueOf(folder.getFileName());
    sources = List.of(Files.isDirectory(folder.resolve("src")) ? folder.resolve("src") : folder);
    tests = Stream.of(folder.resolve("test")).filter(Files::isDirectory).toList();
    if (Files.isRegularFile(folder.resolve(FILE))) {
      read(Table.read(folder.resolve(FILE), shown(folder.resolve(FILE)), reader));
    }
  }

  /** That of a folder, or of the nearest one above it. */
  public static Optional<Manifest> find(Path start, Host host, SourceReader reader) {
    return folderAbove(start).map(folder -> new Manifest(folder, null, host, reader));
  }

  public static Optional<Path> folderAbove(Path start) {
    return Stream.iterate(start.normalize(), folder -> folder != null, Path::getParent)
        .filter(folder -> Files.isRegularFile(folder.resolve(FILE)))
        .findFirst();
  }

  private void read(Table table) {
    table.allowing(
        "name", "main", "sources", "tests", "flags", "c-files", "folders", "dependencies");
    Optional<Setting> written = table.string("name");
    if (written.isPresent() && !written.get().text().matches(Dependency.NAME)) {
      throw written.get().error(ProjectMessage.BAD_NAME);
    }
    name = written.map(Setting::text).orElse(name);
    main = table.string("main").orElse(null);
    sources =
        table
            .strings("sources")
            .map(all -> all.stream().map(this::folderAt).toList())
            .orElse(sources);
    // A dependency is often handed on without its tests.
    tests =
        table.strings("tests").map(all -> all.stream().map(this::resolve).toList()).orElse(tests);
    cFiles =
        table.strings("c-files").orElse(List.of()).stream()
            .map(file -> existing(file, Files::isRegularFile, "file"))
            .toList();
    flags = table.strings("flags").orElse(flags);
    for (Table entry : table.tables("folders")) {
      folders.add(
          ReadingFlags.ofFolder(
              folderAt(entry.name()), entry.allowing("flags").strings("flags").orElse(List.of())));
    }
    dependencies = table.tables("dependencies").stream().map(Dependency::of).toList();
  }

  public Path folder() {
    return folder;
  }

  public String name() {
    return name;
  }

  public List<Setting> flags() {
    return flags;
  }

  Optional<Setting> main() {
    return Optional.ofNullable(main);
  }

  List<Path> sourceFolders() {
    return sources;
  }

  List<Path> cFiles() {
    return cFiles;
  }

  List<FolderOptions> folders() {
    return folders;
  }

  List<Dependency> dependencies() {
    return dependencies;
  }

  @Nullable Path bounds() {
    return bounds;
  }

  /** The --encoding that holds for one of its own files, if any. */
  public Optional<Charset> codePage(Path file) {
    return Stream.concat(
            Stream.of(new ReadingFlags(flags).at(folder, FolderOptions.Role.PROJECT)),
            folders.stream())
        .filter(each -> file.startsWith(each.folder()) && each.codePage() != null)
        .sorted(Comparator.comparingInt(each -> each.folder().getNameCount()))
        .reduce((outer, inner) -> inner)
        .map(FolderOptions::codePage);
  }

  /** Without the tests. */
  public List<Path> sourceFiles() {
    return files(sources)
        .filter(
            file ->
                tests.stream().noneMatch(test -> file.startsWith(test) && !sources.contains(test)))
        .toList();
  }

  /** With the tests. */
  public List<Path> allFiles() {
    return Stream.concat(files(sources), files(tests)).distinct().toList();
  }

  /** The projects and dependencies that lie inside are not its own. */
  private Stream<Path> files(List<Path> roots) {
    List<Path> foreign =
        dependencies.stream()
            .filter(each -> !each.isGit())
            .map(each -> resolve(each.source()))
            .filter(other -> !folder.startsWith(other))
            .toList();
    return roots.stream()
        .filter(Files::isDirectory)
        .flatMap(
            root ->
                SourceFolders.expand(
                    root,
                    host,
                    inner -> !foreign.contains(inner) && !Files.exists(inner.resolve(FILE)))
                    .stream())
        .distinct();
  }

  /** For messages and traps: from the current folder, unless it is in the cache. */
  public Path shown(Path path) {
    Path relative = host.directory().relativize(path);
    return bounds != null ? path : relative.toString().isEmpty() ? Path.of(".") : relative;
  }

  Path folderAt(Setting path) {
    return existing(path, Files::isDirectory, "folder");
  }

  Path existing(Setting written, Predicate<Path> exists, String kind) {
    Path path = resolve(written);
    if (!exists.test(path)) {
      throw written.error(ProjectMessage.MISSING, kind, shown(path));
    }
    return path;
  }

  Path resolve(Setting written) {
    Path path;
    try {
      path = folder.resolve(written.text()).normalize();
    } catch (InvalidPathException invalid) {
      throw written.error(ProjectMessage.BAD_PATH);
    }
    // A checkout has no links, so the names tell.
    if (bounds != null && !path.startsWith(bounds)) {
      throw written.error(ProjectMessage.OUTSIDE, written.text());
    }
    return path;
  }
}
