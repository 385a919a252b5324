package puck.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the file of a module: beside its importer, then under -I, then in the library. */
final class ModuleSearch {
  /** Library modules that every dialect can import. */
  private static final String SHARED_LIBRARY = "shared";

  private final Host host;
  private final List<Path> includes;
  private final Map<Path, Map<String, List<Path>>> listings = new HashMap<>();

  ModuleSearch(Host host, List<Path> includes) {
    this.host = host;
    this.includes = includes;
  }

  /** Folders as the user wrote them, so relative ones are relative to the host's folder. */
  List<Path> folders(Path importerFolder, Language language) {
    Set<Path> folders = new LinkedHashSet<>(List.of(importerFolder));
    // The user's modules must not stand in for those that the library relies on.
    if (!isInLibrary(importerFolder)) {
      folders.addAll(includes);
    }
    folders.add(host.library().resolve(language.flag()));
    folders.add(host.library().resolve(SHARED_LIBRARY));
    return List.copyOf(folders);
  }

  boolean isInLibrary(Path path) {
    return host.directory().resolve(path).startsWith(host.library());
  }

  /** In one folder, a file with the importer's suffix wins, and then one in its language. */
  Optional<Path> find(String module, List<Path> folders, String suffix, Language language) {
    Comparator<Path> preference =
        Comparator.comparing((Path file) -> !Language.suffix(file).equals(suffix))
            .thenComparing(file -> !language.suffixes().contains(Language.suffix(file)))
            .thenComparing(file -> Language.suffix(file).equals("odc"))
            .thenComparing(Comparator.naturalOrder());
    return folders.stream()
        .flatMap(
            folder ->
                listing(folder).getOrDefault(module, List.of()).stream()
                    .filter(file -> isModule(file, suffix))
                    .min(preference)
                    .stream())
        .findFirst();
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

  static Path folderOf(Path file) {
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
