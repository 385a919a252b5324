package puck.program;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import puck.diagnostic.EnvironmentMessage;
import puck.host.BuildFailure;
import puck.host.Host;

/** Lets a command line name a module in the place of its file. */
public final class ModuleNames {
  public static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{Mn}\\p{N}_]*");

  private final Host host;
  private final SourceOptions options;
  private final ModuleSearch search;

  public ModuleNames(Host host, SourceOptions options) {
    this.host = host;
    this.options = options;
    this.search = new ModuleSearch(host, options);
  }

  /** The argument itself, unless it is the name of a module. */
  public String file(String argument) {
    if (!NAME.matcher(argument).matches()) {
      return argument;
    }
    return find(argument)
        .or(() -> findPascal(argument))
        .map(Path::toString)
        .orElseThrow(
            () ->
                BuildFailure.usage(
                    EnvironmentMessage.NO_SUCH_MODULE, argument, ModuleSearch.describe(folders())));
  }

  /** In the current folder, then under -I, then in the libraries, that of --lang first. */
  public Optional<Path> find(String module) {
    return search.find(module, folders(), language().suffixes().get(0), language());
  }

  /** Those in the current folder and under -I. */
  public List<String> ownModules() {
    return search.modulesIn(
        folders().stream().filter(folder -> !search.isInLibrary(folder)).toList());
  }

  private Optional<Path> findPascal(String module) {
    return folders().stream()
        .flatMap(
            folder ->
                Language.PASCAL.suffixes().stream()
                    .map(suffix -> folder.resolve(module + "." + suffix)))
        .filter(file -> Files.isRegularFile(host.directory().resolve(file)))
        .findFirst();
  }

  private Language language() {
    return Objects.requireNonNullElse(options.language(), Language.COMPONENT_PASCAL);
  }

  private List<Path> folders() {
    return Stream.of(language(), Language.COMPONENT_PASCAL, Language.OBERON_2, Language.OBERON_07)
        .flatMap(language -> search.folders(Path.of(""), language).stream())
        .distinct()
        .toList();
  }
}
