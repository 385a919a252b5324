package puck.program;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import puck.host.Host;
import puck.oberon.syntax.ModuleParser;
import puck.source.SourceFile;
import puck.target.Target;

/**
 * Finds the file of a module: beside its importer, then under -I, then in the library. Each folder
 * may be the root of a tree of BlackBox's subsystems.
 */
public final class ModuleSearch {
  /** Library modules that every dialect can import. */
  private static final String SHARED_LIBRARY = "shared";

  /** What the library's modules import in the place of inner ones where there is no system. */
  private static final String BARE_LIBRARY = "bare";

  /** The everyday library, whose plain names a user's module may have in any other place. */
  private static final String COMMON_LIBRARY = "common";

  private final Host host;
  private final List<Path> includes;
  private final Target target;
  private final Map<Path, Map<String, List<Path>>> listings = new HashMap<>();

  public ModuleSearch(Host host, SourceOptions options) {
    this.host = host;
    this.includes = options.includes();
    this.target = options.target();
  }

  /** Folders as the user wrote them, so relative ones are relative to the host's folder. */
  List<Path> folders(Path importerFolder, Language language) {
    Set<Path> folders = new LinkedHashSet<>(List.of(importerFolder));
    // The user's modules must not stand in for those that the library relies on.
    if (!isInLibrary(importerFolder)) {
      includes.stream().filter(folder -> !isOfBoard(folder)).forEach(folders::add);
    }
    if (target.isBareMetal() && isInLibrary(importerFolder)) {
      folders.add(host.library().resolve(BARE_LIBRARY));
    }
    folders.add(host.library().resolve(language.flag()));
    folders.add(host.library().resolve(SHARED_LIBRARY));
    includes.stream().filter(this::isOfBoard).forEach(folders::add);
    folders.add(host.library().resolve(COMMON_LIBRARY));
    return List.copyOf(folders);
  }

  /**
   * For one import. The files beside a module of a subsystem are known only by their full names.
   * The rest of its tree comes late, so that the library stands in for BlackBox's platform modules.
   */
  List<Path> folders(SourceFile file, String importer, String imported, Language language) {
    Path folder = folderOf(Path.of(file.name()));
    Subsystem own = Subsystem.of(importer);
    if (!folderOf(file.path()).endsWith(own.folder())
        || !Language.stem(file.path()).equals(own.stem())) {
      return folders(folder, language);
    }
    Path root = folder.resolve("../..").normalize();
    List<Path> folders = new ArrayList<>(folders(folder, language));
    if (!own.name().equals(Subsystem.of(imported).name()) || own.name().equals(Subsystem.SYSTEM)) {
      folders.remove(folder);
    }
    folders.add(folders.indexOf(host.library().resolve(COMMON_LIBRARY)), root);
    return folders.stream().distinct().toList();
  }

  /** Whether a module of this name is what an import asks for. */
  boolean provides(String declared, String imported) {
    return names(imported).anyMatch(declared::equals);
  }

  private Stream<String> names(String module) {
    return Stream.concat(Stream.of(module), Subsystem.variant(module, target).stream());
  }

  boolean isInLibrary(Path path) {
    return host.directory().resolve(path).startsWith(host.library()) || isOfBoard(path);
  }

  /** The modules of Puck's own boards are a part of the library, though the board brings them. */
  private boolean isOfBoard(Path path) {
    return host.directory().resolve(path).startsWith(host.boards());
  }

  /** The library's folder that a file is in, with a slash; empty if it is the user's. */
  String libraryPart(Path file) {
    return isInLibrary(file) ? host.library().relativize(folderOf(file)) + "/" : "";
  }

  /**
   * In one folder, a file with the importer's suffix wins, and then one in its language. Plain text
   * wins over a document. A file whose heading names another module is taken only if there is no
   * other, to be reported.
   */
  public Optional<Path> find(String module, List<Path> folders, String suffix, Language language) {
    return find(module, folders, suffix, language, this::heading);
  }

  Optional<Path> find(
      String module,
      List<Path> folders,
      String suffix,
      Language language,
      Function<Path, Optional<String>> heading) {
    return candidates(module, folders, suffix, language)
        .filter(
            file ->
                isInLibrary(file)
                    || heading.apply(file).stream().allMatch(name -> provides(name, module)))
        .findFirst()
        .or(() -> candidates(module, folders, suffix, language).findFirst());
  }

  private Optional<String> heading(Path file) {
    try {
      return ModuleParser.heading(SourceFile.read(host.directory().resolve(file), file.toString()));
    } catch (IOException reportedLater) {
      return Optional.empty();
    }
  }

  private Stream<Path> candidates(
      String module, List<Path> folders, String suffix, Language language) {
    Comparator<Path> preference =
        Comparator.comparing(
                (Path file) -> !Language.suffix(file).equals(suffix) || suffix.equals("odc"))
            .thenComparing(file -> !language.suffixes().contains(Language.suffix(file)))
            .thenComparing(file -> Language.suffix(file).equals("odc"))
            .thenComparing(Comparator.naturalOrder());
    return folders.stream()
        .flatMap(folder -> names(module).flatMap(name -> places(folder, name)))
        .flatMap(
            place ->
                listing(folderOf(place))
                    .getOrDefault(String.valueOf(place.getFileName()), List.of())
                    .stream()
                    .filter(file -> isModule(file, suffix))
                    .sorted(preference));
  }

  /** Where a folder may have a module's file, which is given without a suffix. */
  private Stream<Path> places(Path folder, String module) {
    Subsystem subsystem = Subsystem.of(module);
    boolean inside = host.directory().resolve(folder).normalize().endsWith(subsystem.folder());
    return Stream.of(
        folder.resolve(module),
        (inside ? folder : folder.resolve(subsystem.folder())).resolve(subsystem.stem()));
  }

  List<String> modulesIn(List<Path> folders) {
    return folders.stream()
        .flatMap(folder -> listing(folder).values().stream())
        .flatMap(List::stream)
        .filter(file -> isModule(file, "."))
        .map(Language::stem)
        .sorted()
        .toList();
  }

  public static Path folderOf(Path file) {
    return Objects.requireNonNullElse(file.getParent(), Path.of(""));
  }

  static String describe(List<Path> folders) {
    return folders.stream()
        .map(folder -> folder.toString().isEmpty() ? "." : folder.toString())
        .collect(Collectors.joining(", "));
  }

  private boolean isModule(Path file, String importerSuffix) {
    boolean oberon =
        Language.bySuffix(file).filter(language -> language != Language.PASCAL).isPresent();
    return (oberon || (!importerSuffix.isEmpty() && Language.suffix(file).equals(importerSuffix)))
        && !Files.isDirectory(host.directory().resolve(file));
  }

  /** The files of a folder by stem. One that cannot be listed has none. */
  private Map<String, List<Path>> listing(Path folder) {
    return listings.computeIfAbsent(
        folder,
        key -> {
          try (Stream<Path> files = Files.list(host.directory().resolve(folder))) {
            return files
                .map(file -> folder.resolve(file.getFileName()))
                .collect(Collectors.groupingBy(Language::stem));
          } catch (IOException unreadable) {
            return Map.of();
          }
        });
  }
}
