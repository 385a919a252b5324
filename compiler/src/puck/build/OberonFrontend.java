package puck.build;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import puck.diagnostic.BuildMessage;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Diagnostics;
import puck.diagnostic.SpeedMessage;
import puck.index.NameIndex;
import puck.ir.c.CImports;
import puck.oberon.browse.Indexer;
import puck.oberon.dialect.Dialect;
import puck.oberon.lower.LibraryExports;
import puck.oberon.lower.ModuleLowering;
import puck.oberon.syntax.ModuleParser;
import puck.oberon.syntax.ModuleSyntax;
import puck.oberon.syntax.Name;
import puck.oberon.tree.CheckedModule;
import puck.oberon.types.ModuleInterface;
import puck.oberon.types.Rules;
import puck.oberon.warn.OberonWarnings;
import puck.source.SourceFile;

/**
 * Loads and checks the modules of an Oberon or Component Pascal program, each after its imports.
 */
final class OberonFrontend implements Frontend {
  /** An import that is being followed. */
  private record Step(Path file, String importer, ModuleSyntax.Import imported) {}

  private final Host host;
  private final Options options;
  private final Diagnostics diagnostics;
  private final CImports cImports = new CImports();
  private final ModuleSearch search;
  private final KnownModules known;
  private final Survey survey;

  /** Empty for a file that could not be parsed. */
  private final Map<Path, Optional<CheckedModule>> loaded = new HashMap<>();

  private final Map<String, SourceFile> namedFiles = new HashMap<>();
  private final Map<Path, Optional<ModuleSyntax>> parsed = new HashMap<>();

  /** The suffixes that --lang applies to. */
  private final Set<String> chosenSuffixes = new HashSet<>();

  private final Map<String, Integer> nameUses = new HashMap<>();
  private final List<Step> trail = new ArrayList<>();
  private final List<Unit> units = new ArrayList<>();
  private final Map<String, OberonModule> modules = new LinkedHashMap<>();

  OberonFrontend(Host host, Options options, Diagnostics diagnostics, Survey survey) {
    this.survey = survey;
    this.known = new KnownModules(host, diagnostics);
    this.host = host;
    this.options = options;
    this.diagnostics = diagnostics;
    this.search = new ModuleSearch(host, options.source());
  }

  @Override
  public CImports cImports() {
    return cImports;
  }

  @Override
  public List<Unit> check(List<SourceFile> files) {
    checkWithoutAdvice(files);
    if (!survey.salvages()) {
      advise(files);
    }
    return units;
  }

  @Override
  public List<Diagnostic> warnings() {
    return Diagnostics.inOrder(
        modules.values().stream()
            .filter(module -> !search.isInLibrary(module.unit().file().path()))
            .flatMap(module -> OberonWarnings.of(module.checked(), survey.index()).stream()));
  }

  @Override
  public Set<Path> brokenFiles() {
    return parsed.entrySet().stream()
        .filter(file -> file.getValue().isEmpty())
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  @Override
  public List<OberonModule> oberonModules() {
    return List.copyOf(modules.values());
  }

  private void checkWithoutAdvice(List<SourceFile> files) {
    files.forEach(file -> chosenSuffixes.add(Language.suffix(file.path())));
    files.forEach(file -> parse(file).ifPresent(syntax -> register(syntax.name(), file)));
    files.forEach(this::load);
  }

  /** A named file provides its module to the others, whatever the file is called. */
  private void register(Name module, SourceFile file) {
    SourceFile first = namedFiles.putIfAbsent(module.text(), file);
    if (first != null) {
      diagnostics.report(
          Diagnostic.of(module.span(), BuildMessage.MODULE_TWICE, module)
              .note(parse(first).orElseThrow().name().span(), BuildMessage.FIRST_GIVEN));
    }
  }

  /**
   * Each trial loads the file's imports again, so of the imported files only the first gets one.
   */
  private void advise(List<SourceFile> files) {
    DialectAdvice advice = new DialectAdvice(diagnostics, this::trial);
    Stream<SourceFile> imported =
        diagnostics.all().stream()
            .map(error -> error.span().file())
            .filter(file -> !files.contains(file) && !search.isInLibrary(file.path()))
            .limit(1);
    Stream.concat(files.stream().filter(diagnostics::hasErrorsIn), imported)
        .forEach(
            file ->
                advice.give(
                    file,
                    new DialectAdvice.Reading(language(file), options.source().permissive()),
                    !files.contains(file)));
  }

  private Optional<List<Diagnostic>> trial(SourceFile file, DialectAdvice.Reading reading) {
    Options.Source source = options.source();
    Options changed =
        new Options(
            new Options.Source(
                reading.language(),
                reading.permissive(),
                source.includes(),
                source.classicSizes(),
                source.target()),
            options.code(),
            options.link(),
            false);
    Diagnostics found = new Diagnostics();
    OberonFrontend frontend =
        new OberonFrontend(
            host, changed, found, new Survey(survey.reader(), NameIndex.ofUses(), false));
    frontend.checkWithoutAdvice(List.of(file));
    return frontend.parse(file).map(syntax -> DialectAdvice.errorsIn(file, found));
  }

  private Optional<ModuleSyntax> parse(SourceFile file) {
    return parsed.computeIfAbsent(
        file.path(),
        path ->
            known
                .parse(file, rules(file).features())
                .or(
                    () ->
                        survey.salvages()
                            ? ModuleParser.salvage(file, rules(file).features())
                            : Optional.empty()));
  }

  private Optional<CheckedModule> load(SourceFile file) {
    Optional<CheckedModule> module = loaded.get(file.path());
    if (module == null) {
      module = parse(file).map(syntax -> check(syntax, file));
      loaded.put(file.path(), module);
    }
    return module;
  }

  private CheckedModule check(ModuleSyntax syntax, SourceFile file) {
    String name = syntax.name().text();
    String folder = search.libraryPart(file.path());
    // In an object, a link name must not depend on what else has been loaded.
    String linkName =
        survey.separate() && !folder.isEmpty() ? name + "-" + folder.replace("/", "") : name;
    int use = nameUses.merge(linkName, 1, Integer::sum);
    if (survey.separate() && use > 1 && !namedFiles.containsKey(name)) {
      throw BuildFailure.usage(SpeedMessage.SAME_NAME, name);
    }
    Map<String, ModuleInterface> imports = new HashMap<>();
    for (ModuleSyntax.Import imported : syntax.imports()) {
      trail.add(new Step(file.path(), name, imported));
      if (!imported.isSystem()) {
        follow(imported.module(), file)
            .ifPresent(
                module -> {
                  imports.put(imported.module().text(), module.symbols());
                  Indexer.link(imported, module.name(), survey.index());
                });
      }
      trail.remove(trail.size() - 1);
    }

    // The libraries of two dialects have modules of the same name, and one program can use both.
    CheckedModule module =
        known.check(
            syntax,
            use == 1 ? linkName : linkName + "-" + use,
            rules(file),
            imports,
            survey.index());
    cImports.addAll(syntax.cImports());
    units.add(
        new Unit(
            name,
            file,
            !module.body().isEmpty(),
            ModuleLowering.commands(module),
            () -> LibraryExports.of(module),
            () ->
                ModuleLowering.lower(
                    module,
                    options.code().checkOverflow() && !search.isInLibrary(file.path()),
                    options.code().debug(),
                    diagnostics)));
    String key = folder + name;
    key = modules.containsKey(key) ? key + "-" + use : key;
    modules.put(key, new OberonModule(key, syntax, module, units.get(units.size() - 1)));
    return module;
  }

  private Optional<CheckedModule> follow(Name module, SourceFile importer) {
    return find(module, importer)
        .filter(file -> !closesCycle(file))
        .flatMap(this::load)
        .filter(
            found -> {
              boolean matches = search.provides(found.name().text(), module.text());
              if (!matches) {
                diagnostics.error(
                    module.span(),
                    BuildMessage.WRONG_MODULE,
                    found.name().span().file().name(),
                    found.name(),
                    module);
              }
              return matches;
            });
  }

  private Optional<SourceFile> find(Name module, SourceFile importer) {
    if (namedFiles.containsKey(module.text()) && !search.isInLibrary(importer.path())) {
      return Optional.of(namedFiles.get(module.text()));
    }
    Language language = language(importer);
    List<Path> folders =
        search.folders(importer, trail.get(trail.size() - 1).importer(), module.text(), language);
    Path path =
        search
            .find(module.text(), folders, Language.suffix(importer.path()), language)
            .orElse(null);
    if (path == null) {
      diagnostics.report(
          Diagnostic.of(module.span(), BuildMessage.MODULE_NOT_FOUND, module)
              .hint(
                  BuildMessage.LOOKED_IN,
                  module + "." + language.usualSuffix(),
                  ModuleSearch.describe(folders))
              .suggest(
                  module.text(),
                  Stream.concat(Stream.of("SYSTEM"), search.modulesIn(folders).stream()).toList()));
      return Optional.empty();
    }
    Path absolute = host.directory().resolve(path).normalize();
    try {
      Optional<SourceFile> read =
          parsed
              .getOrDefault(absolute, Optional.empty())
              .map(syntax -> syntax.name().span().file());
      return read.isPresent()
          ? read
          : Optional.of(
              KnownModules.known(
                  survey.reader().read(absolute, path.toString(), importer.codePage()), host));
    } catch (IOException problem) {
      diagnostics.error(
          module.span(), BuildMessage.CANNOT_READ, path, BuildFailure.reason(problem));
      return Optional.empty();
    }
  }

  private boolean closesCycle(SourceFile file) {
    List<Step> cycle = trail.stream().dropWhile(step -> !step.file().equals(file.path())).toList();
    if (cycle.isEmpty()) {
      return false;
    }
    String names =
        cycle.stream().map(Step::importer).collect(Collectors.joining(" -> "))
            + " -> "
            + cycle.get(0).importer();
    Diagnostic error =
        Diagnostic.of(
            cycle.get(0).imported().module().span(),
            cycle.size() == 1 ? BuildMessage.IMPORTS_ITSELF : BuildMessage.IMPORT_CYCLE,
            names);
    for (Step step : cycle.subList(1, cycle.size())) {
      error =
          error.note(
              step.imported().module().span(),
              BuildMessage.IMPORTED_HERE,
              step.importer(),
              step.imported().module());
    }
    diagnostics.report(error);
    return true;
  }

  private Language language(SourceFile file) {
    Language chosen = options.source().language();
    boolean applies =
        chosen != null
            && chosenSuffixes.contains(Language.suffix(file.path()))
            && !search.isInLibrary(file.path());
    return chosen != null && applies
        ? chosen
        : Language.bySuffix(file.path()).orElse(Language.COMPONENT_PASCAL);
  }

  private Rules rules(SourceFile file) {
    Options.Source source = options.source();
    return new Rules(
        dialect(language(file)),
        source.permissive() && !search.isInLibrary(file.path()),
        source.classicSizes(),
        source.target());
  }

  static Dialect dialect(Language language) {
    return switch (language) {
      case OBERON_2 -> Dialect.OBERON_2;
      case OBERON_07 -> Dialect.OBERON_07;
      default -> Dialect.COMPONENT_PASCAL;
    };
  }
}
