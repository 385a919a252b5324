package puck.lsp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import puck.diagnostic.BuildMessage;
import puck.host.BuildFailure;
import puck.host.Host;
import puck.program.Analysis;
import puck.program.Language;
import puck.program.SourceOptions;
import puck.source.SourceFile;
import puck.tools.project.Manifest;

/** The files that the editor works on, and their analyses until the next change. */
final class Workspace {
  /** Bounds the search for the users of a name, where the editor was opened on a home folder. */
  private static final int MOST_FILES = 50_000;

  private static final Map<String, Language> EDITOR_NAMES =
      Stream.of(Language.values())
          .collect(Collectors.toMap(Workspace::editorName, language -> language));

  private final Host host;
  private final Projects projects;
  private final Documents documents;
  private final List<Path> roots;
  private final Map<Path, View> views = new HashMap<>();

  Workspace(Host host, Projects projects, Documents documents, List<Path> roots) {
    this.host = host;
    this.projects = projects;
    this.documents = documents;
    this.roots = roots;
  }

  static String editorName(Language language) {
    return language == Language.COMPONENT_PASCAL ? "componentpascal" : language.flag();
  }

  Documents documents() {
    return documents;
  }

  Projects projects() {
    return projects;
  }

  void addRoot(String uri) {
    roots.add(documents.path(uri));
  }

  /** As it would be with these texts. */
  Workspace with(Map<Path, String> texts) {
    return new Workspace(host, projects, documents.with(texts), roots);
  }

  void forget() {
    views.clear();
    projects.forget();
  }

  boolean isInLibrary(Path file) {
    return file.startsWith(host.library()) || projects.isFetched(file);
  }

  View view(String uri) {
    return view(documents.path(uri));
  }

  View view(Path path) {
    return views.computeIfAbsent(path, this::analyse);
  }

  /** The files of the same family of languages that have this word, in any letter case. */
  List<Path> filesWith(String word, View origin) {
    Set<Path> files = new TreeSet<>(documents.paths());
    Stream.of(
            roots.stream(),
            Stream.ofNullable(origin.file().path().getParent()),
            options(origin.file().path()).includes().stream().map(host.directory()::resolve))
        .flatMap(folders -> folders)
        .map(Path::normalize)
        .distinct()
        .forEach(folder -> collect(folder, files));
    Pattern pattern = Pattern.compile("(?i)(?<!\\w)" + Pattern.quote(word) + "(?!\\w)");
    return files.stream()
        .filter(
            file -> (language(file) == Language.PASCAL) == origin.isPascal() && has(file, pattern))
        .toList();
  }

  /** The open files and those in the workspace's folders whose text has a match. */
  List<Path> filesWith(Pattern pattern) {
    Set<Path> files = new TreeSet<>(documents.paths());
    files.removeIf(file -> file.endsWith(Manifest.FILE));
    roots.forEach(folder -> collect(folder, files));
    return files.stream().filter(file -> has(file, pattern)).toList();
  }

  private View analyse(Path path) {
    try {
      SourceFile file = read(path);
      Language language = language(path);
      return new View(file, language, Analysis.of(file, language, host, options(path), documents));
    } catch (IOException unreadable) {
      throw BuildFailure.usage(BuildMessage.CANNOT_READ, path, BuildFailure.reason(unreadable));
    }
  }

  /**
   * The editor's choice counts where it goes against the suffix, and then holds for the closed
   * files of that suffix too. Else --lang decides about .Mod, which several dialects use.
   */
  private Language language(Path file) {
    Language ofFolder = options(file).at(file).language();
    if (ofFolder != null) {
      return ofFolder;
    }
    Language bySuffix = Language.bySuffix(file).orElse(null);
    Stream<Path> deciding =
        documents.get(file).filter(document -> !document.language().isEmpty()).isPresent()
            ? Stream.of(file)
            : documents.paths().stream()
                .filter(other -> Language.suffix(other).equals(Language.suffix(file)));
    return deciding
        .flatMap(
            path ->
                documents.get(path).map(document -> EDITOR_NAMES.get(document.language())).stream())
        .filter(chosen -> chosen != bySuffix && !isInLibrary(file))
        .findFirst()
        .or(
            () ->
                Optional.ofNullable(options(file).language())
                    .filter(
                        flag ->
                            bySuffix == null
                                || (bySuffix == Language.OBERON_2 && flag != Language.PASCAL)))
        .orElse(Objects.requireNonNullElse(bySuffix, Language.COMPONENT_PASCAL));
  }

  private SourceOptions options(Path file) {
    return projects.setup(file).options();
  }

  private SourceFile read(Path file) throws IOException {
    return documents.read(file, file.toString(), options(file).at(file).codePage());
  }

  private boolean has(Path file, Pattern word) {
    try {
      return word.matcher(read(file).text()).find();
    } catch (IOException unreadable) {
      return false;
    }
  }

  private void collect(Path root, Set<Path> found) {
    try {
      Files.walkFileTree(
          root,
          Set.of(FileVisitOption.FOLLOW_LINKS),
          Integer.MAX_VALUE,
          new SimpleFileVisitor<>() {
            private int seen;

            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
              boolean hidden =
                  !folder.equals(root) && String.valueOf(folder.getFileName()).startsWith(".");
              return hidden ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              if (Language.bySuffix(file).isPresent() && Files.isRegularFile(file)) {
                found.add(documents.known(file));
              }
              return ++seen < MOST_FILES ? FileVisitResult.CONTINUE : FileVisitResult.TERMINATE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }
}
