package puck.program;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.BuildMessage;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Diagnostics;
import puck.diagnostic.EnvironmentMessage;
import puck.host.BuildFailure;
import puck.host.Host;
import puck.host.SourceErrors;
import puck.ir.Value;
import puck.pascal.syntax.ExportText;
import puck.source.Level;
import puck.source.SourceFile;

/** The named files and all that they import, checked without an error. */
public final class Program {
  private final Diagnostics diagnostics = new Diagnostics();
  private final Roots roots;
  private final SourceOptions options;
  private final Frontend frontend;
  private final List<Unit> units;
  private final Value.@Nullable Function command;

  /**
   * Reads and checks a program. Throws {@link SourceErrors}.
   *
   * @param implied modules that are part of it although no one names or imports them
   */
  public Program(
      Roots roots, List<SourceFile> implied, Host host, SourceOptions options, Survey survey) {
    this.roots = roots;
    this.options = options;
    Frontend own = Frontend.of(roots.language(), host, options, diagnostics, survey);
    this.frontend =
        roots.language() == Language.PASCAL && !implied.isEmpty()
            ? new PascalWithDrivers(
                own,
                new OberonFrontend(
                    host, options.readingAs(null, Level.DEFAULT), diagnostics, survey),
                implied)
            : own;
    this.units = frontend.check(Stream.concat(implied.stream(), roots.files().stream()).toList());
    SourceErrors.throwIfAny(diagnostics);
    this.command = roots.command() == null ? null : find(roots.command(), units);
  }

  public Roots roots() {
    return roots;
  }

  public Frontend frontend() {
    return frontend;
  }

  /** In the order in which their bodies run. */
  public List<Unit> units() {
    return units;
  }

  public List<Unit> unitsOf(SourceFile file) {
    return units.stream().filter(unit -> unit.file() == file).toList();
  }

  public Value.@Nullable Function command() {
    return command;
  }

  /** Refuses what separate modules may leave open, but a whole program may not. */
  public void requireComplete() {
    frontend.checkComplete();
    throwIfErrors();
  }

  /** Lowering can find errors too: what the target cannot do. */
  public void throwIfErrors() {
    SourceErrors.throwIfAny(diagnostics);
  }

  public Stream<Path> sourceFiles() {
    return Stream.concat(units.stream().map(Unit::file), frontend.includedFiles().stream())
        .map(SourceFile::path);
  }

  public List<Diagnostic> warnings() {
    return frontend.warnings().stream()
        .filter(warning -> !options.at(warning.span().file().path()).inDependency())
        .toList();
  }

  /** The interfaces of the named modules. */
  public List<String> definitions() {
    List<String> texts =
        roots.language() == Language.PASCAL
            ? roots.files().stream().flatMap(file -> ExportText.of(file).stream()).toList()
            : named().map(module -> module.definition(frontend.oberonModules())).toList();
    if (texts.isEmpty()) {
      throw BuildFailure.usage(EnvironmentMessage.NO_INTERFACE, mainFile().name());
    }
    return texts;
  }

  public Optional<SourceFile> sourceOf(String key) {
    return frontend.oberonModules().stream()
        .filter(module -> module.key().equals(key))
        .map(module -> module.unit().file())
        .findFirst();
  }

  /** Those of the named modules, each as Module.Command. */
  public List<String> commands() {
    return named()
        .map(OberonModule::unit)
        .flatMap(unit -> unit.commands().keySet().stream().map(name -> unit.name() + "." + name))
        .toList();
  }

  /** The name of the last named file, without folder and suffix. */
  public String name() {
    return Language.stem(mainFile().path());
  }

  /** Advice for a program that would do nothing. */
  public Optional<String> idleHint() {
    List<Unit> named = units.stream().filter(unit -> roots.files().contains(unit.file())).toList();
    if (command != null || named.isEmpty() || named.stream().anyMatch(Unit::hasBody)) {
      return Optional.empty();
    }
    Unit main = named.get(named.size() - 1);
    Path module = ModuleSearch.folderOf(Path.of(main.file().name())).resolve(main.name());
    String lines =
        main.commands().keySet().stream()
            .map(name -> "\n  puck run " + module + "." + name)
            .collect(Collectors.joining());
    return lines.isEmpty()
        ? Optional.empty()
        : Optional.of(BuildMessage.NO_BODY.format(main.name(), lines));
  }

  public Stream<OberonModule> named() {
    return frontend.oberonModules().stream()
        .filter(module -> roots.files().contains(module.unit().file()));
  }

  public SourceFile mainFile() {
    return roots.files().get(roots.files().size() - 1);
  }

  private Value.Function find(Roots.Command wanted, List<Unit> among) {
    Map<String, Value.Function> commands =
        among.stream()
            .filter(
                unit ->
                    roots.files().contains(unit.file())
                        && (unit.name().equals(wanted.module())
                            || Language.stem(unit.file().path()).equals(wanted.module())))
            .map(Unit::commands)
            .findFirst()
            .orElse(Map.of());
    Value.Function function = commands.get(wanted.procedure());
    if (function == null) {
      String others =
          commands.isEmpty()
              ? BuildMessage.NO_COMMANDS.format()
              : BuildMessage.COMMANDS.format(String.join(", ", commands.keySet()));
      throw BuildFailure.usage(
          BuildMessage.NO_SUCH_COMMAND, wanted.module(), wanted.procedure(), others);
    }
    return function;
  }
}
