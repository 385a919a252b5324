package puck.program;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import puck.host.Host;
import puck.oberon.dialect.Dialect;
import puck.oberon.syntax.ModuleParser;
import puck.oberon.syntax.ModuleSyntax;
import puck.oberon.types.Rules;
import puck.source.Level;
import puck.source.SourceFile;
import puck.source.SourceReader;

/** The files of one Oberon program: where each is, its text, and the rules that it is read by. */
final class OberonSources {
  private final Host host;
  private final SourceOptions options;
  private final ModuleSearch search;
  private final SourceReader reader;
  private final Map<Path, SourceFile> read = new HashMap<>();

  /** The suffixes that --lang applies to. */
  private final Set<String> chosenSuffixes = new HashSet<>();

  private final Map<SourceFile, Optional<String>> headings = new HashMap<>();
  private boolean valueTags;

  OberonSources(Host host, SourceOptions options, ModuleSearch search, SourceReader reader) {
    this.host = host;
    this.options = options;
    this.search = search;
    this.reader = reader;
  }

  /** Takes the files of the command line. */
  void name(List<SourceFile> files) {
    for (SourceFile file : files) {
      chosenSuffixes.add(Language.suffix(file.path()));
      read.put(file.path(), file);
    }
  }

  List<Path> folders(ModuleSyntax importer, String module) {
    SourceFile file = fileOf(importer);
    return search.folders(file, importer.name().text(), module, language(file));
  }

  /** The path as it is shown in messages. */
  Optional<Path> locate(ModuleSyntax importer, String module) {
    SourceFile file = fileOf(importer);
    return search.find(
        module,
        folders(importer, module),
        Language.suffix(file.path()),
        language(file),
        path -> heading(path, importer));
  }

  private Optional<String> heading(Path path, ModuleSyntax importer) {
    try {
      return headings.computeIfAbsent(read(path, importer), ModuleParser::heading);
    } catch (IOException reportedLater) {
      return Optional.empty();
    }
  }

  /** Each file is read once, so that all its importers see the same text. */
  SourceFile read(Path path, ModuleSyntax importer) throws IOException {
    Path absolute = host.directory().resolve(path).normalize();
    SourceFile file = read.get(absolute);
    if (file == null) {
      file =
          KnownModules.known(
              reader.read(
                  absolute,
                  path.toString(),
                  options.folders().isEmpty()
                      ? fileOf(importer).codePage()
                      : options.at(absolute).codePage()),
              host);
      read.put(absolute, file);
    }
    return file;
  }

  /**
   * Parses the files and all that they import on all processors, a level of imports at a time.
   * Whatever is wrong with them is reported later, in order, when they are loaded.
   */
  void parseAhead(List<SourceFile> files, KnownModules known) {
    Set<SourceFile> seen = new HashSet<>(files);
    List<ModuleSyntax> level = known.parseQuietly(files, file -> rules(file).features());
    Set<String> named =
        level.stream().map(module -> module.name().text()).collect(Collectors.toSet());
    while (!level.isEmpty()) {
      List<SourceFile> imported =
          level.stream()
              .flatMap(
                  importer ->
                      importer.imports().stream()
                          .filter(each -> !each.isSystem() && !named.contains(each.module().text()))
                          .flatMap(each -> readable(importer, each.module().text()).stream()))
              .filter(seen::add)
              .toList();
      level = known.parseQuietly(imported, file -> rules(file).features());
    }
  }

  Language language(SourceFile file) {
    Language ofFolder = options.at(file.path()).language();
    if (ofFolder != null && !search.isInLibrary(file.path())) {
      return ofFolder;
    }
    Language chosen = options.at(file.path()).inDependency() ? null : options.language();
    return chosen != null
            && chosenSuffixes.contains(Language.suffix(file.path()))
            && !search.isInLibrary(file.path())
        ? chosen
        : Language.bySuffix(file.path()).orElse(Language.COMPONENT_PASCAL);
  }

  /** From now on, the program's own Oberon-07 modules have {@link Rules#valueTags}. */
  void passValueTags() {
    valueTags = true;
  }

  Rules rules(SourceFile file) {
    boolean own = !search.isInLibrary(file.path());
    SourceOptions.Reading reading = options.at(file.path());
    Dialect dialect = dialect(language(file));
    return new Rules(
        dialect,
        own ? reading.level() : Level.DEFAULT,
        own ? reading.classicSizes() : options.classicSizes(),
        options.target(),
        valueTags && own && dialect == Dialect.OBERON_07);
  }

  static Dialect dialect(Language language) {
    return switch (language) {
      case OBERON_2 -> Dialect.OBERON_2;
      case OBERON_07 -> Dialect.OBERON_07;
      default -> Dialect.COMPONENT_PASCAL;
    };
  }

  static SourceFile fileOf(ModuleSyntax module) {
    return module.name().span().file();
  }

  private Optional<SourceFile> readable(ModuleSyntax importer, String module) {
    Path path = locate(importer, module).orElse(null);
    try {
      return path == null ? Optional.empty() : Optional.of(read(path, importer));
    } catch (IOException reportedLater) {
      return Optional.empty();
    }
  }
}
