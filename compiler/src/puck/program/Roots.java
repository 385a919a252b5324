package puck.program;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.BuildMessage;
import puck.diagnostic.CMessage;
import puck.host.BuildFailure;
import puck.host.Host;
import puck.source.SourceFile;

/**
 * What the command line names: files, and perhaps a command.
 *
 * @param command written {@code Module.Command}
 */
public record Roots(
    List<SourceFile> files, List<Path> cFiles, Language language, @Nullable Command command) {
  private static final Pattern COMMAND =
      Pattern.compile("(?:(.*)/)?([\\p{L}_][\\p{L}\\p{N}_]*)\\.([\\p{L}_][\\p{L}\\p{N}_]*)");

  private static final Pattern C_FILE = Pattern.compile(".+\\.(c|S|s|o|a|(?i:dll)|so(\\.\\d+)*)");

  /** An exported procedure without parameters. */
  public record Command(String module, String procedure) {
    @Override
    public String toString() {
      return module + "." + procedure;
    }
  }

  public static Roots of(List<String> arguments, Host host, SourceOptions options) {
    Map<Path, SourceFile> files = new LinkedHashMap<>();
    Command command = null;
    List<Path> cFiles = new ArrayList<>();
    for (String argument : arguments) {
      Path file = Path.of(argument);
      if (isCFile(argument)) {
        cFiles.add(cFile(argument, host));
        continue;
      }
      Matcher parts = COMMAND.matcher(argument);
      if (!Files.exists(host.directory().resolve(file)) && parts.matches()) {
        if (command != null) {
          throw BuildFailure.usage(BuildMessage.TWO_COMMANDS, command, argument);
        }
        command = new Command(parts.group(2), parts.group(3));
        file = moduleOf(command, file, files.values(), host, options);
      }
      SourceFile source = read(file, host, options);
      files.putIfAbsent(source.path(), source);
    }
    if (files.isEmpty()) {
      throw BuildFailure.usage(CMessage.ONLY_C_FILES);
    }
    return new Roots(
        List.copyOf(files.values()), cFiles, language(files.values(), options), command);
  }

  /** Whether an argument is for the C compiler or the linker. */
  public static boolean isCFile(String name) {
    return C_FILE.matcher(name).matches();
  }

  public static Path cFile(String name, Host host) {
    Path file = host.directory().resolve(name).normalize();
    if (!Files.isRegularFile(file)) {
      throw BuildFailure.usage(BuildMessage.CANNOT_READ, name, "no such file");
    }
    return file;
  }

  private static Path moduleOf(
      Command command,
      Path argument,
      Collection<SourceFile> earlier,
      Host host,
      SourceOptions options) {
    ModuleSearch search = new ModuleSearch(host, options);
    Language language = Objects.requireNonNullElse(options.language(), Language.COMPONENT_PASCAL);
    List<Path> folders = search.folders(ModuleSearch.folderOf(argument), language);
    // Hello.cp is a misspelt file, not the command cp.
    if (Language.bySuffix(argument).isPresent()) {
      return argument;
    }
    return earlier.stream()
        .map(file -> Path.of(file.name()))
        .filter(file -> Language.stem(file).equals(command.module()))
        .findFirst()
        .or(() -> search.find(command.module(), folders, language.suffixes().get(0), language))
        .orElseThrow(
            () ->
                BuildFailure.usage(
                    BuildMessage.NO_SUCH_PROGRAM,
                    argument,
                    command.module(),
                    ModuleSearch.describe(folders)));
  }

  private static SourceFile read(Path file, Host host, SourceOptions options) {
    Path path = host.directory().resolve(file).normalize();
    try {
      return KnownModules.known(
          SourceFile.read(path, file.toString(), options.at(path).codePage()), host);
    } catch (IOException problem) {
      throw BuildFailure.usage(BuildMessage.CANNOT_READ, file, BuildFailure.reason(problem));
    }
  }

  private static Language language(Collection<SourceFile> files, SourceOptions options) {
    if (options.language() != null) {
      return options.language();
    }
    List<Language> languages =
        files.stream()
            .map(
                file ->
                    Language.bySuffix(file.path())
                        .orElseThrow(
                            () -> BuildFailure.usage(BuildMessage.UNKNOWN_SUFFIX, file.name())))
            .distinct()
            .toList();
    if (languages.size() > 1 && languages.contains(Language.PASCAL)) {
      throw BuildFailure.usage(BuildMessage.MIXED_LANGUAGES);
    }
    return languages.get(0);
  }
}
