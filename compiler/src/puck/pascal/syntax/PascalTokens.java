package puck.pascal.syntax;

import java.util.List;
import java.util.Optional;
import puck.diagnostic.Diagnostics;
import puck.grammar.PascalParser;
import puck.parsing.Lexeme;
import puck.parsing.RepairingParser;
import puck.source.SourceFile;
import puck.source.SourceReader;

/** A file as it is written, for the tools that work on text. */
public final class PascalTokens {
  private PascalTokens() {}

  /** Up to the closing period, and without those of included files. */
  public static List<Lexeme> lexemes(SourceFile file) {
    return Lexeme.of(Scanner.own(file), PascalTokens::kind);
  }

  /** The parse tree, with included files. Empty after a syntax error, even a repairable one. */
  public static Optional<PascalParser.FileContext> tree(
      SourceFile file, Diagnostics diagnostics, SourceReader reader) {
    Diagnostics ofWords = new Diagnostics();
    int errors = diagnostics.count();
    // What the scanner says about words that it can read all the same does not touch the tree.
    return Scanner.scan(file, ofWords, reader)
        .or(() -> Scanner.scan(file, diagnostics, reader))
        .flatMap(tokens -> RepairingParser.parse(new PascalSyntax(), tokens, diagnostics))
        .filter(tree -> diagnostics.count() == errors);
  }

  private static Lexeme.Kind kind(int type) {
    return switch (type) {
      case PascalParser.NAME -> Lexeme.Kind.NAME;
      case PascalParser.STRING -> Lexeme.Kind.STRING;
      case PascalParser.INTEGER, PascalParser.REAL -> Lexeme.Kind.NUMBER;
      case PascalParser.MODULE,
          PascalParser.IMPORT,
          PascalParser.EXPORT,
          PascalParser.LOOP,
          PascalParser.OTHERWISE,
          PascalParser.BIT ->
          Lexeme.Kind.KEYWORD;
      default ->
          type >= PascalParser.AND && type <= PascalParser.WITH
              ? Lexeme.Kind.KEYWORD
              : Lexeme.Kind.SYMBOL;
    };
  }
}
