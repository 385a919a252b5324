package puck.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import puck.diagnostic.Diagnostics;
import puck.ir.Layout;
import puck.ir.c.CImports;
import puck.pascal.check.Checker;
import puck.pascal.check.Linkage;
import puck.pascal.lower.CEntries;
import puck.pascal.lower.Lowering;
import puck.pascal.syntax.CDirective;
import puck.pascal.syntax.Declaration;
import puck.pascal.syntax.PascalSyntax;
import puck.source.SourceFile;

/** Checks each program and module of the named files by itself, and then how they fit together. */
final class PascalFrontend implements Frontend {
  private final Layout layout;
  private final boolean debug;
  private final Diagnostics diagnostics;
  private final CImports cImports = new CImports();
  private final List<SourceFile> included = new ArrayList<>();
  private final List<puck.pascal.tree.Unit> checked = new ArrayList<>();

  PascalFrontend(Options options, Diagnostics diagnostics) {
    this.layout = new Layout(options.source().target());
    this.debug = options.code().debug();
    this.diagnostics = diagnostics;
  }

  @Override
  public CImports cImports() {
    return cImports;
  }

  @Override
  public List<Unit> check(List<SourceFile> files) {
    List<Unit> modules = new ArrayList<>();
    List<Unit> programs = new ArrayList<>();
    boolean allParsed = true;
    for (SourceFile file : files) {
      Optional<List<Declaration.Source>> sources =
          PascalSyntax.parse(file, diagnostics, included::add);
      allParsed &= sources.isPresent();
      for (Declaration.Source source : sources.orElse(List.of())) {
        puck.pascal.tree.Unit unit = Checker.check(source, layout, diagnostics);
        checked.add(unit);
        CDirective.collect(source.block().declarations(), cImports);
        (unit.isProgram() ? programs : modules)
            .add(
                new Unit(
                    unit.name().text(),
                    file,
                    true,
                    Map.of(),
                    () -> CEntries.exports(unit),
                    () -> Lowering.lower(unit, debug)));
      }
    }
    // Modules without a program are being compiled separately, and their imports may stay open.
    Linkage.check(checked, allParsed && !programs.isEmpty(), diagnostics);
    modules.addAll(programs);
    return modules;
  }

  @Override
  public void checkComplete() {
    Linkage.check(checked, true, diagnostics);
  }

  @Override
  public List<SourceFile> includedFiles() {
    return included;
  }
}
