package puck.program;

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
import puck.diagnostic.DeviceMessage;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Diagnostics;
import puck.diagnostic.SpeedMessage;
import puck.diagnostic.TooManyErrors;
import puck.host.BuildFailure;
import puck.host.Host;
import puck.index.NameIndex;
import puck.ir.c.CImports;
import puck.oberon.browse.Indexer;
import puck.oberon.lower.LibraryExports;
import puck.oberon.lower.ModuleLowering;
import puck.oberon.syntax.ModuleParser;
import puck.oberon.syntax.ModuleSyntax;
import puck.oberon.syntax.Name;
import puck.oberon.syntax.ProcedureSyntax;
import puck.oberon.tree.CheckedModule;
import puck.oberon.types.ModuleInterface;
import puck.source.SourceFile;

/**
 * Loads and checks the modules of an Oberon or Component Pascal program, each after its imports.
 */
final class OberonFrontend implements Frontend {
  /** An import that is being followed. */
  private record Step(Path file, String importer, ModuleSyntax.Import imported) {}

  /** Another way to read the files of one suffix. */
  private record Trial(DialectAdvice.Reading reading, String suffix) {}

  private final Host host;
  private final SourceOptions options;
  private final Diagnostics diagnostics;
  private final CImports cImports = new CImports();
  private final ModuleSearch search;
  private final OberonSources sources;
  private final KnownModules known;
  private final Survey survey;

  /** Empty for a file that could not be parsed. */
  private final Map<Path, Optional<CheckedModule>> loaded = new HashMap<>();

  private final Map<String, SourceFile> namedFiles = new HashMap<>();
  private final Map<Path, Optional<ModuleSyntax>> parsed = new HashMap<>();

  private final Map<String, Integer> nameUses = new HashMap<>();
  private final Map<Trial, OberonFrontend> trials = new HashMap<>();
  private final Set<String> definedForC = new HashSet<>();
  private final List<Step> trail = new ArrayList<>();
  private final List<Unit> units = new ArrayList<>();
  private final Map<String, OberonModule> modules = new LinkedHashMap<>();

  OberonFrontend(Host host, SourceOptions options, Diagnostics diagnostics, Survey survey) {
    this.survey = survey;
    this.known = new KnownModules(host, diagnostics);
    this.host = host;
    this.options = options;
    this.diagnostics = diagnostics;
    this.search = new ModuleSearch(host, options);
    this.sources = new OberonSources(host, options, search, survey.reader());
  }

  @Override
  public CImports cImports() {
    return cImports;
  }

  @Override
  public List<Unit> check(List<SourceFile> files) {
    checkWithoutAdvice(files);
    if (diagnostics.isEmpty()
        && !survey.index().isFull()
        && modules.values().stream().anyMatch(module -> module.checked().testsValueRecords())) {
      loadWithValueTags(files);
    }
    if (!survey.salvages()) {
      advise(files);
    }
    return units;
  }

  @Override
  public List<Diagnostic> warnings() {
    return Diagnostics.inOrder(
        known.warnings(
            modules.values().stream()
                .filter(module -> !search.isInLibrary(module.unit().file().path()))
                .map(OberonModule::checked)
                .toList(),
            survey.index()));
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
    sources.name(files);
    sources.parseAhead(files, known);
    files.forEach(file -> parse(file).ifPresent(syntax -> register(syntax.name(), file)));
    files.forEach(this::load);
  }

  /** Callers and procedure types in any module must pass the tag that one procedure tests. */
  private void loadWithValueTags(List<SourceFile> files) {
    sources.passValueTags();
    loaded.clear();
    nameUses.clear();
    units.clear();
    modules.clear();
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

  /** Of the imported files only the first gets advice, since the same flags would read them all. */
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
                    new DialectAdvice.Reading(
                        sources.language(file), options.level(), options.classicSizes()),
                    !files.contains(file)));
  }

  /** The trials of one reading share a front end, so that each import is loaded once for all. */
  private Optional<List<Diagnostic>> trial(SourceFile file, DialectAdvice.Reading reading) {
    Trial key = new Trial(reading, Language.suffix(file.path()));
    boolean shared = trials.containsKey(key);
    OberonFrontend frontend = trials.computeIfAbsent(key, unused -> readingAs(reading));
    try {
      frontend.sources.name(List.of(file));
      if (frontend.parse(file).isEmpty()
          || DialectAdvice.errorsIn(file, frontend.diagnostics).size()
              >= DialectAdvice.errorsIn(file, diagnostics).size()) {
        // Checking, for which the imports must be read, could only add errors.
        return Optional.empty();
      }
      return frontend
          .load(file)
          .filter(module -> !frontend.breaksOthers(file, diagnostics))
          .map(module -> DialectAdvice.errorsIn(file, frontend.diagnostics));
    } catch (TooManyErrors many) {
      // The errors of earlier trials may have filled it.
      trials.remove(key);
      return shared ? trial(file, reading) : Optional.empty();
    }
  }

  /** Whether this reading has errors in another file, which is right as it is read now. */
  private boolean breaksOthers(SourceFile file, Diagnostics actual) {
    Set<Path> known = new HashSet<>(Set.of(file.path()));
    actual.all().forEach(error -> known.add(error.span().file().path()));
    return diagnostics.all().stream()
        .anyMatch(error -> !known.contains(error.span().file().path()));
  }

  private OberonFrontend readingAs(DialectAdvice.Reading reading) {
    OberonFrontend other =
        new OberonFrontend(
            host,
            options
                .readingAs(reading.language(), reading.level())
                .withSizes(reading.classicSizes()),
            Diagnostics.unread(),
            new Survey(survey.reader(), NameIndex.ofUses(), false));
    other.namedFiles.putAll(namedFiles);
    return other;
  }

  private Optional<ModuleSyntax> parse(SourceFile file) {
    return parsed.computeIfAbsent(
        file.path(),
        path ->
            known
                .parse(file, sources.rules(file).features())
                .or(
                    () ->
                        survey.salvages()
                            ? ModuleParser.salvage(file, sources.rules(file).features())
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
        follow(imported.module(), syntax)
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
            sources.rules(file),
            imports,
            survey.index());
    cImports.addAll(syntax.cImports());
    syntax.block().procedures().stream()
        .filter(ProcedureSyntax::definesSymbol)
        .forEach(this::define);
    units.add(
        new Unit(
            name,
            file,
            !module.body().isEmpty(),
            ModuleLowering.commands(module),
            () -> LibraryExports.of(module),
            extras ->
                ModuleLowering.lower(
                    module,
                    extras.overflowChecks() && !search.isInLibrary(file.path()),
                    extras.debug(),
                    diagnostics)));
    String key = folder + name;
    key = modules.containsKey(key) ? key + "-" + use : key;
    modules.put(key, new OberonModule(key, syntax, module, units.get(units.size() - 1)));
    return module;
  }

  private void define(ProcedureSyntax procedure) {
    String symbol = String.valueOf(procedure.definition().external());
    if (!definedForC.add(symbol)) {
      diagnostics.error(procedure.name().span(), DeviceMessage.DEFINED_TWICE, symbol);
    }
  }

  private Optional<CheckedModule> follow(Name module, ModuleSyntax importer) {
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

  private Optional<SourceFile> find(Name module, ModuleSyntax importer) {
    SourceFile importing = OberonSources.fileOf(importer);
    if (namedFiles.containsKey(module.text()) && !search.isInLibrary(importing.path())) {
      return Optional.of(namedFiles.get(module.text()));
    }
    Path path = sources.locate(importer, module.text()).orElse(null);
    if (path == null) {
      List<Path> folders = sources.folders(importer, module.text());
      diagnostics.report(
          Diagnostic.of(module.span(), BuildMessage.MODULE_NOT_FOUND, module)
              .hint(
                  BuildMessage.LOOKED_IN,
                  module + "." + sources.language(importing).usualSuffix(),
                  ModuleSearch.describe(folders))
              .suggest(
                  module.text(),
                  Stream.concat(Stream.of("SYSTEM"), search.modulesIn(folders).stream()).toList()));
      return Optional.empty();
    }
    try {
      return Optional.of(sources.read(path, importer));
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
}
