package puck.tools.format;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import puck.diagnostic.Diagnostics;
import puck.diagnostic.TooManyErrors;
import puck.host.SourceErrors;
import puck.oberon.dialect.Dialect;
import puck.oberon.syntax.OberonTokens;
import puck.parsing.Lexeme;
import puck.pascal.syntax.PascalTokens;
import puck.program.Language;
import puck.source.SourceFile;
import puck.source.SourceReader;

/** Changes the blanks and line breaks of a file, and nothing else. */
public final class Formatter {
  private Formatter() {}

  /**
   * The new text. Throws {@link SourceErrors} for a file with syntax errors.
   *
   * @param reader reads the files that a Pascal file includes
   */
  public static String format(SourceFile file, Language language, SourceReader reader) {
    Diagnostics errors = new Diagnostics();
    try {
      return (language == Language.PASCAL
              ? pascal(file, errors, reader)
              : oberon(file, dialect(language), errors).or(() -> inAnyDialect(file)))
          .orElseThrow(() -> new SourceErrors(errors.all()));
    } catch (TooManyErrors many) {
      throw new SourceErrors(many.errors());
    }
  }

  /** Whether it is among the characters that may change. */
  public static boolean isBlank(char c) {
    return c <= ' ' || c == '\uFEFF' || Character.isSpaceChar(c);
  }

  /** For a text without a name. */
  public static Language guess(SourceFile file) {
    return PascalTokens.lexemes(file).stream()
            .filter(lexeme -> lexeme.kind() != Lexeme.Kind.COMMENT)
            .limit(1)
            .anyMatch(first -> first.text().matches("(?i:program)|module|Module"))
        ? Language.PASCAL
        : Language.COMPONENT_PASCAL;
  }

  private static Dialect dialect(Language language) {
    return Dialect.valueOf(language.name());
  }

  /** A suffix such as .Mod does not always tell the dialect, and all are laid out alike. */
  private static Optional<String> inAnyDialect(SourceFile file) {
    return Stream.of(Dialect.values())
        .flatMap(dialect -> oberon(file, dialect, new Diagnostics()).stream())
        .findFirst();
  }

  private static Optional<String> oberon(SourceFile file, Dialect dialect, Diagnostics errors) {
    return OberonTokens.tree(file, dialect, errors)
        .map(
            tree -> {
              Layout layout = new Layout(file, OberonTokens.lexemes(file, dialect));
              OberonStyle.apply(tree, layout);
              return verified(
                  file, Printer.print(layout), text -> OberonTokens.lexemes(text, dialect));
            });
  }

  private static Optional<String> pascal(SourceFile file, Diagnostics errors, SourceReader reader) {
    return PascalTokens.tree(file, errors, reader)
        .map(
            tree -> {
              Layout layout = new Layout(file, PascalTokens.lexemes(file));
              PascalStyle.apply(tree, layout);
              return verified(file, Printer.print(layout), PascalTokens::lexemes);
            });
  }

  /** A fault of the formatter must not reach the user's file. */
  private static String verified(
      SourceFile file, String text, Function<SourceFile, List<Lexeme>> scanner) {
    Function<SourceFile, List<String>> words =
        scanner.andThen(
            lexemes -> lexemes.stream().map(lexeme -> lexeme.text().stripTrailing()).toList());
    if (!words.apply(file).equals(words.apply(new SourceFile(file.path(), file.name(), text)))) {
      throw new IllegalStateException("formatting would change a token of " + file.name());
    }
    return text;
  }
}
