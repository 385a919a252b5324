package puck.program;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import puck.diagnostic.Diagnostic;
import puck.ir.c.CImports;
import puck.source.SourceFile;

/**
 * A Pascal program, after the Oberon modules that its board names. Neither can import the other.
 */
record PascalWithDrivers(Frontend pascal, Frontend oberon, List<SourceFile> drivers)
    implements Frontend {
  @Override
  public List<Unit> check(List<SourceFile> files) {
    List<SourceFile> own = files.stream().filter(file -> !drivers.contains(file)).toList();
    return Stream.concat(oberon.check(drivers).stream(), pascal.check(own).stream()).toList();
  }

  @Override
  public List<Diagnostic> warnings() {
    return Stream.concat(oberon.warnings().stream(), pascal.warnings().stream()).toList();
  }

  @Override
  public Set<Path> brokenFiles() {
    return pascal.brokenFiles();
  }

  @Override
  public void checkComplete() {
    pascal.checkComplete();
  }

  @Override
  public CImports cImports() {
    CImports both = new CImports();
    both.addAll(oberon.cImports());
    both.addAll(pascal.cImports());
    return both;
  }

  @Override
  public List<SourceFile> includedFiles() {
    return pascal.includedFiles();
  }

  @Override
  public List<OberonModule> oberonModules() {
    return oberon.oberonModules();
  }

  @Override
  public boolean isProgram(Unit unit) {
    return pascal.isProgram(unit);
  }
}
