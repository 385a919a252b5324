package puck.program;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Diagnostics;
import puck.host.Host;
import puck.ir.c.CImports;
import puck.source.SourceFile;

/** Checks the programs of one family of languages. */
public interface Frontend {
  /**
   * The named files and all that they import, in the order in which their bodies run. Incomplete if
   * errors were reported.
   */
  List<Unit> check(List<SourceFile> files);

  /** About the user's own modules, once they have been checked without an error. */
  List<Diagnostic> warnings();

  /** The files whose syntax errors kept them from being checked. */
  Set<Path> brokenFiles();

  /** Reports what may be left open in separate modules, but not in a whole program. */
  default void checkComplete() {}

  /** What the checked units ask of C. */
  CImports cImports();

  /** The files that were read as parts of others. */
  default List<SourceFile> includedFiles() {
    return List.of();
  }

  /** What {@link #check} returned, in full, if the language is an Oberon dialect. */
  default List<OberonModule> oberonModules() {
    return List.of();
  }

  /** Whether a unit is a Pascal program, not a module. */
  default boolean isProgram(Unit unit) {
    return false;
  }

  static Frontend of(
      Language language, Host host, SourceOptions options, Diagnostics diagnostics, Survey survey) {
    if (language == Language.PASCAL) {
      return new PascalFrontend(host, options, diagnostics, survey);
    }
    return new OberonFrontend(host, options, diagnostics, survey);
  }
}
