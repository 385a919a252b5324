package puck.oberon.syntax;

import java.util.List;
import java.util.Optional;
import puck.diagnostic.Diagnostics;
import puck.grammar.OberonParser;
import puck.oberon.dialect.Dialect;
import puck.parsing.Lexeme;
import puck.parsing.SourceToken;
import puck.source.SourceFile;

/** A module as it is written, for the tools that work on text. */
public final class OberonTokens {
  private OberonTokens() {}

  /** Up to the module's closing period. */
  public static List<Lexeme> lexemes(SourceFile file, Dialect dialect) {
    return Lexeme.of(
        ModuleParser.inDialect(Scanner.scan(file, dialect, new Diagnostics()), dialect),
        OberonTokens::kind);
  }

  /** The parse tree. Empty after a syntax error, even one that can be repaired. */
  public static Optional<OberonParser.ModuleContext> tree(
      SourceFile file, Dialect dialect, Diagnostics diagnostics) {
    int errors = diagnostics.count();
    List<SourceToken> reserved = Scanner.scan(file, dialect, diagnostics);
    return diagnostics.count() > errors
        ? Optional.empty()
        : ModuleParser.tree(reserved, dialect, diagnostics)
            .filter(tree -> diagnostics.count() == errors);
  }

  private static Lexeme.Kind kind(int type) {
    return switch (type) {
      case OberonParser.IDENT, OberonParser.NEW, OberonParser.CODE -> Lexeme.Kind.NAME;
      case OberonParser.STRING, OberonParser.HEX_STRING -> Lexeme.Kind.STRING;
      case OberonParser.INTEGER, OberonParser.REAL, OberonParser.CHARACTER -> Lexeme.Kind.NUMBER;
      default ->
          type >= OberonParser.ARRAY && type <= OberonParser.LIMITED
              ? Lexeme.Kind.KEYWORD
              : Lexeme.Kind.SYMBOL;
    };
  }
}
