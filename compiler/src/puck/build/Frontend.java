package puck.build;

import java.util.List;
import puck.diagnostic.Diagnostics;
import puck.source.SourceFile;

/** Checks the programs of one family of languages. */
interface Frontend {
  /**
   * The named files and all that they import, in the order in which their bodies run. Incomplete if
   * errors were reported.
   */
  List<Unit> check(List<SourceFile> files);

  static Frontend of(Language language, Host host, Options options, Diagnostics diagnostics) {
    if (language == Language.PASCAL) {
      throw new UnsupportedOperationException("pascal");
    }
    throw new UnsupportedOperationException(language.flag());
  }
}
