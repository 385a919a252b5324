package puck.program;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Diagnostics;
import puck.host.Host;
import puck.host.Stage;
import puck.index.NameIndex;
import puck.oberon.check.ModuleChecker;
import puck.oberon.dialect.Features;
import puck.oberon.syntax.ModuleParser;
import puck.oberon.syntax.ModuleSyntax;
import puck.oberon.tree.CheckedModule;
import puck.oberon.types.ModuleInterface;
import puck.oberon.types.Rules;
import puck.oberon.warn.OberonWarnings;
import puck.source.SourceFile;

/**
 * Reads, parses and checks Oberon modules, unless an earlier run did the same and found no error.
 */
public final class KnownModules {
  /** Stands for one object, however it defines equality. */
  public record Same(Object object) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Same same && same.object == object;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(object);
    }
  }

  /** The uses are kept for the warnings. */
  private record Checked(CheckedModule module, NameIndex uses) {}

  private record Warnings(List<Diagnostic> all) {}

  private final Host host;
  private final Diagnostics diagnostics;
  private final IdentityHashMap<CheckedModule, NameIndex> usesIn = new IdentityHashMap<>();

  KnownModules(Host host, Diagnostics diagnostics) {
    this.host = host;
    this.diagnostics = diagnostics;
  }

  /** A file that has not changed is the same object as before, which the kept trees point to. */
  static SourceFile known(SourceFile file, Host host) {
    return host.memo()
        .get(
            SourceFile.class,
            nameOf(file),
            List.of(file.text(), file.upperHalf(), Optional.ofNullable(file.codePage())),
            () -> withoutInstallation(file, host));
  }

  /** A program must not hold the path of the installation that built it. */
  private static SourceFile withoutInstallation(SourceFile file, Host host) {
    return file.path().startsWith(host.library()) || file.path().startsWith(host.boards())
        ? file.withNameInCode(host.home().relativize(file.path()).toString())
        : file;
  }

  Optional<ModuleSyntax> parse(SourceFile file, Features features) {
    return once(
        ModuleSyntax.class,
        List.of(nameOf(file), features),
        List.of(file),
        Stage.PARSE,
        () -> ModuleParser.parse(file, features, diagnostics));
  }

  /** The trees of those files that have no errors. */
  List<ModuleSyntax> parseQuietly(List<SourceFile> files, Function<SourceFile, Features> features) {
    Function<SourceFile, Optional<ModuleSyntax>> kept =
        file ->
            host.memo()
                .find(
                    ModuleSyntax.class, List.of(nameOf(file), features.apply(file)), List.of(file));
    host.job()
        .inParallel(
            files.stream().filter(file -> kept.apply(file).isEmpty()).toList(),
            file -> parseFlawless(file, features.apply(file)));
    return files.stream().flatMap(file -> kept.apply(file).stream()).toList();
  }

  private boolean parseFlawless(SourceFile file, Features features) {
    Optional<ModuleSyntax> tree =
        host.job().during(Stage.PARSE, () -> ModuleParser.parseFlawless(file, features));
    tree.ifPresent(
        syntax ->
            host.memo()
                .keep(ModuleSyntax.class, List.of(nameOf(file), features), List.of(file), syntax));
    return tree.isPresent();
  }

  /**
   * Types are compared by identity, so a module is checked again whenever one of its imports is.
   */
  CheckedModule check(
      ModuleSyntax syntax,
      String linkName,
      Rules rules,
      Map<String, ModuleInterface> imports,
      NameIndex index) {
    if (index.isFull()) {
      return ModuleChecker.check(syntax, linkName, rules, imports, diagnostics, index);
    }
    SourceFile file = OberonSources.fileOf(syntax);
    List<Object> inputs = new ArrayList<>(List.of(new Same(syntax), rules));
    new TreeMap<>(imports)
        .forEach((name, imported) -> inputs.addAll(List.of(name, new Same(imported))));
    NameIndex uses = NameIndex.ofUses();
    Checked checked =
        once(
                Checked.class,
                List.of(file.path(), file.name(), linkName, rules),
                inputs,
                Stage.CHECK,
                () ->
                    Optional.of(
                        new Checked(
                            ModuleChecker.check(
                                syntax, linkName, rules, imports, diagnostics, uses),
                            uses)))
            .orElseThrow();
    usesIn.put(checked.module, checked.uses);
    return checked.module;
  }

  /** For modules that {@link #check} has returned, with the same index. */
  Stream<Diagnostic> warnings(List<CheckedModule> modules, NameIndex index) {
    return host
        .job()
        .inParallel(
            modules,
            module ->
                host.memo()
                    .get(
                        Warnings.class,
                        nameOf(module.name().span().file()),
                        List.of(new Same(module)),
                        () ->
                            new Warnings(
                                OberonWarnings.of(module, usesIn.getOrDefault(module, index)))))
        .stream()
        .flatMap(warnings -> warnings.all.stream());
  }

  private static List<Object> nameOf(SourceFile file) {
    return List.of(file.path(), file.name());
  }

  private <T> Optional<T> once(
      Class<T> type, Object name, List<?> inputs, Stage stage, Supplier<Optional<T>> work) {
    return host.memo()
        .find(type, name, inputs)
        .or(
            () -> {
              int errors = diagnostics.count();
              Optional<T> result = host.job().during(stage, work);
              result
                  .filter(value -> diagnostics.count() == errors)
                  .ifPresent(value -> host.memo().keep(type, name, inputs, value));
              return result;
            });
  }
}
