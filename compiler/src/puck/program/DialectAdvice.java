package puck.program;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import puck.diagnostic.BuildMessage;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Diagnostics;
import puck.oberon.dialect.Dialect;
import puck.source.Level;
import puck.source.SourceFile;

/** Finds the flags that would explain a file's errors, by checking the file again with them. */
final class DialectAdvice {
  /** One way to read a file. */
  record Reading(Language language, Level level) {}

  /** Checks a file. */
  interface Trial {
    /** The errors in the file itself; empty if it could not be parsed, or has too many. */
    Optional<List<Diagnostic>> errors(SourceFile file, Reading reading);
  }

  private final Diagnostics diagnostics;
  private final Trial trial;

  DialectAdvice(Diagnostics diagnostics, Trial trial) {
    this.diagnostics = diagnostics;
    this.trial = trial;
  }

  /**
   * @param imported whether the command line does not name the file
   */
  void give(SourceFile file, Reading current, boolean imported) {
    List<Diagnostic> errors = errorsIn(file, diagnostics);
    Reading best = null;
    int fewest = errors.size();
    for (Reading other : alternatives(current)) {
      List<Diagnostic> left = fewest == 0 ? errors : trial.errors(file, other).orElse(errors);
      if (left.size() < fewest && explains(errors, left)) {
        best = other;
        fewest = left.size();
      }
    }
    if (best != null) {
      hint(file, current, best, imported, fewest == 0);
    }
  }

  static List<Diagnostic> errorsIn(SourceFile file, Diagnostics diagnostics) {
    return diagnostics.all().stream()
        .filter(error -> error.span().file().path().equals(file.path()))
        .toList();
  }

  /** Those that keep to a report come first. */
  private static List<Reading> alternatives(Reading current) {
    Stream<Reading> strict =
        Stream.of(Language.OBERON_07, Language.OBERON_2, Language.COMPONENT_PASCAL)
            .map(language -> new Reading(language, current.level()));
    Stream<Reading> permissive =
        current.language() == Language.COMPONENT_PASCAL
            ? Stream.empty()
            : Stream.of(current.language(), Language.OBERON_07)
                .map(language -> new Reading(language, Level.PERMISSIVE));
    return Stream.concat(strict, permissive)
        .distinct()
        .filter(other -> !other.equals(current))
        .toList();
  }

  /** A reading that trades errors for others is no explanation, unless it ends most of them. */
  private static boolean explains(List<Diagnostic> errors, List<Diagnostic> left) {
    Set<Integer> lines =
        errors.stream().map(error -> error.span().line()).collect(Collectors.toSet());
    return 2 * left.size() < errors.size()
        || left.stream().allMatch(error -> lines.contains(error.span().line()));
  }

  private void hint(
      SourceFile file, Reading current, Reading best, boolean imported, boolean valid) {
    Language language = best.language();
    if (language == current.language()) {
      diagnostics.hintAtFirstErrorIn(file, BuildMessage.BEYOND_REPORT);
      return;
    }
    String flags =
        language.flag()
            + (best.level().isPermissive() && !current.level().isPermissive()
                ? " --permissive"
                : "");
    Dialect dialect = OberonSources.dialect(language);
    if (imported) {
      diagnostics.hintAtFirstErrorIn(
          file, BuildMessage.IMPORTED_DIALECT, dialect, language.usualSuffix(), flags);
    } else {
      diagnostics.hintAtFirstErrorIn(
          file,
          valid && !best.level().isPermissive()
              ? BuildMessage.OTHER_DIALECT
              : BuildMessage.LIKELY_DIALECT,
          dialect,
          flags);
    }
  }
}
