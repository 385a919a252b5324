package puck.program;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Diagnostics;
import puck.diagnostic.PascalMessage;
import puck.diagnostic.TooManyErrors;
import puck.host.Host;
import puck.host.Job;
import puck.host.Stage;
import puck.index.NameIndex;
import puck.ir.Layout;
import puck.ir.c.CImports;
import puck.pascal.browse.Indexer;
import puck.pascal.check.Checker;
import puck.pascal.check.Linkage;
import puck.pascal.lower.CEntries;
import puck.pascal.lower.Lowering;
import puck.pascal.syntax.CDirective;
import puck.pascal.syntax.Declaration;
import puck.pascal.syntax.PascalSyntax;
import puck.pascal.tree.Settings;
import puck.pascal.warn.PascalWarnings;
import puck.source.Level;
import puck.source.SourceFile;

/** Checks each program and module of the named files by itself, and then how they fit together. */
final class PascalFrontend implements Frontend {
  private final Job job;
  private final List<Unit> programs = new ArrayList<>();
  private final Function<SourceFile, Settings> settings;
  private final Layout layout;
  private final Diagnostics diagnostics;
  private final Survey survey;
  private final Set<Path> broken = new HashSet<>();
  private final CImports cImports = new CImports();
  private final List<SourceFile> included = new ArrayList<>();
  private final List<puck.pascal.tree.Unit> checked = new ArrayList<>();

  PascalFrontend(Host host, SourceOptions options, Diagnostics diagnostics, Survey survey) {
    this.job = host.job();
    this.survey = survey;
    this.settings =
        file ->
            new Settings(
                file.path().startsWith(host.library())
                    ? Level.DEFAULT
                    : options.at(file.path()).level(),
                options.packFiles(),
                options.checkVariants());
    this.layout = new Layout(options.target());
    this.diagnostics = diagnostics;
  }

  @Override
  public CImports cImports() {
    return cImports;
  }

  @Override
  public List<Unit> check(List<SourceFile> files) {
    List<Unit> modules = new ArrayList<>();

    for (SourceFile file : files) {

      int errors = diagnostics.count();
      int earlierParts = included.size();
      for (Declaration.Source source : parse(file)) {
        puck.pascal.tree.Unit unit =
            job.during(
                Stage.CHECK,
                () ->
                    Checker.check(
                        source, settings.apply(file), layout, diagnostics, survey.index()));
        checked.add(unit);
        CDirective.collect(source.block().declarations(), cImports);
        (unit.isProgram() ? programs : modules)
            .add(
                new Unit(
                    unit.name().text(),
                    file,
                    true,
                    diagnostics.isEmpty() ? Lowering.commands(unit) : Map.of(),
                    () -> CEntries.exports(unit),
                    extras -> Lowering.lower(unit, extras.debug())));
      }
      if (diagnostics.count() > errors) {
        adviseLevel(file, included.subList(earlierParts, included.size()));
      }
    }
    // Modules without a program are being compiled separately, and their imports may stay open.
    // An editor does not know all the files of a program.
    Linkage.check(
        checked,
        broken.isEmpty() && !programs.isEmpty() && !survey.separate() && !survey.isForEditor(),
        diagnostics);
    Indexer.link(checked, survey.index());
    modules.addAll(programs);
    return modules;
  }

  @Override
  public boolean isProgram(Unit unit) {
    return programs.contains(unit);
  }

  @Override
  public void checkComplete() {
    Linkage.check(checked, true, diagnostics);
  }

  @Override
  public List<SourceFile> includedFiles() {
    return included;
  }

  @Override
  public List<Diagnostic> warnings() {
    return Diagnostics.inOrder(
        checked.stream().flatMap(unit -> PascalWarnings.of(unit, survey.index()).stream()));
  }

  @Override
  public Set<Path> brokenFiles() {
    return broken;
  }

  /** Names the flag of a wider level, if the whole file is valid there. */
  private void adviseLevel(SourceFile file, List<SourceFile> parts) {
    Stream.of(Level.values())
        .filter(level -> level.compareTo(settings.apply(file).level()) > 0 && isValid(file, level))
        .findFirst()
        .ifPresent(
            level ->
                Stream.concat(Stream.of(file), parts.stream())
                    .filter(diagnostics::hasErrorsIn)
                    .findFirst()
                    .ifPresent(
                        first ->
                            diagnostics.hintAtFirstErrorIn(
                                first,
                                level.isPermissive()
                                    ? PascalMessage.VALID_IF_PERMISSIVE
                                    : PascalMessage.VALID_UNLESS_STRICT)));
  }

  private boolean isValid(SourceFile file, Level level) {
    Diagnostics trial = Diagnostics.unread();
    try {
      PascalSyntax.parse(file, level, trial, survey.reader())
          .orElse(List.of())
          .forEach(
              source ->
                  Checker.check(
                      source, settings.apply(file).at(level), layout, trial, NameIndex.ofUses()));
    } catch (TooManyErrors many) {
      return false;
    }
    return trial.isEmpty();
  }

  private List<Declaration.Source> parse(SourceFile file) {
    Optional<List<Declaration.Source>> sources =
        job.during(
            Stage.PARSE,
            () ->
                PascalSyntax.parse(file, settings.apply(file).level(), diagnostics, this::include));
    if (sources.isEmpty()) {
      broken.add(file.path());
    }
    return sources
        .or(
            () ->
                survey.salvages() ? PascalSyntax.salvage(file, survey.reader()) : Optional.empty())
        .orElse(List.of());
  }

  private SourceFile include(Path path, String name, @Nullable Charset codePage)
      throws IOException {
    SourceFile file = survey.reader().read(path, name, codePage);
    included.add(file);
    return file;
  }
}
