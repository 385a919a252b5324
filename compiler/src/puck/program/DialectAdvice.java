package puck.program;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Diagnostics;
import puck.diagnostic.FlagHint;
import puck.oberon.dialect.Dialect;
import puck.source.Level;
import puck.source.SourceFile;

/**
 * Finds the flags that would explain a file's errors, by checking the file again with them. A flag
 * is named only if the whole file is valid with it.
 */
final class DialectAdvice {
  /** One way to read a file. */
  record Reading(Language language, Level level, boolean classicSizes) {
    Reading in(Language other) {
      return new Reading(other, level, classicSizes);
    }

    Reading at(Level other) {
      return new Reading(language, other, classicSizes);
    }

    Reading resized() {
      return new Reading(language, level, !classicSizes);
    }
  }

  /** Checks a file. */
  interface Trial {
    /** The errors in the file itself; empty if it could not be parsed, or has too many. */
    Optional<List<Diagnostic>> errors(SourceFile file, Reading reading);
  }

  private static final List<Language> DIALECTS =
      List.of(Language.OBERON_07, Language.OBERON_2, Language.COMPONENT_PASCAL);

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
    Language likely = current.language();
    int fewest = errors.size();
    for (Reading other : alternatives(current)) {
      List<Diagnostic> left = trial.errors(file, other).orElse(errors);
      if (left.isEmpty()) {
        hint(file, current, other, imported);
        return;
      }
      // Liberties remove errors in any dialect, so they tell nothing about which one it is.
      if (other.level() == current.level() && left.size() < fewest && explains(errors, left)) {
        likely = other.language();
        fewest = left.size();
      }
    }
    if (likely != current.language()) {
      diagnostics.hintAtFirstErrorIn(file, FlagHint.LIKELY_DIALECT, OberonSources.dialect(likely));
    }
  }

  static List<Diagnostic> errorsIn(SourceFile file, Diagnostics diagnostics) {
    return diagnostics.all().stream()
        .filter(error -> error.span().file().path().equals(file.path()))
        .toList();
  }

  /**
   * Those that keep to a report come first, but Component Pascal is seldom mistaken for Oberon. It
   * has only one set of sizes.
   */
  private static List<Reading> alternatives(Reading current) {
    Reading usual = current.level().isStrict() ? current.at(Level.DEFAULT) : current;
    Reading permissive = current.at(Level.PERMISSIVE);
    boolean isOberon = current.language() != Language.COMPONENT_PASCAL;
    return Stream.of(
            Stream.of(usual, current.resized(), usual.resized(), isOberon ? usual : permissive),
            DIALECTS.stream().map(current::in),
            DIALECTS.stream().map(usual::in),
            Stream.of(
                permissive,
                permissive.resized(),
                isOberon ? permissive.in(Language.OBERON_07) : permissive))
        .flatMap(readings -> readings)
        .filter(
            other ->
                !other.equals(current)
                    && (isOberon || other.classicSizes() == current.classicSizes()))
        .distinct()
        .toList();
  }

  /** A reading that trades errors for others is no explanation, unless it ends most of them. */
  private static boolean explains(List<Diagnostic> errors, List<Diagnostic> left) {
    Set<Integer> lines =
        errors.stream().map(error -> error.span().line()).collect(Collectors.toSet());
    return 2 * left.size() < errors.size()
        || left.stream().allMatch(error -> lines.contains(error.span().line()));
  }

  private void hint(SourceFile file, Reading current, Reading valid, boolean imported) {
    Language language = valid.language();
    Dialect dialect = OberonSources.dialect(language);
    boolean needsLiberties = valid.level().isPermissive() && !current.level().isPermissive();
    String flags =
        (needsLiberties ? " --permissive" : "")
            + (valid.classicSizes() == current.classicSizes()
                ? ""
                : valid.classicSizes() ? " --sizes classic" : " --sizes wide");
    String lessStrict =
        current.level().isStrict() && !valid.level().isStrict() ? ", and without --strict" : "";
    if (language != current.language() && imported) {
      diagnostics.hintAtFirstErrorIn(
          file,
          FlagHint.IMPORTED_DIALECT,
          dialect,
          language.usualSuffix(),
          language.flag() + flags + lessStrict);
    } else if (language != current.language()) {
      diagnostics.hintAtFirstErrorIn(
          file, FlagHint.OTHER_DIALECT, dialect, language.flag() + flags + lessStrict);
    } else if (flags.isEmpty()) {
      diagnostics.hintAtFirstErrorIn(file, FlagHint.VALID_WITHOUT_STRICT);
    } else {
      diagnostics.hintAtFirstErrorIn(
          file,
          needsLiberties ? FlagHint.BEYOND_REPORT : FlagHint.OTHER_SIZES,
          flags.strip() + lessStrict);
    }
  }
}
