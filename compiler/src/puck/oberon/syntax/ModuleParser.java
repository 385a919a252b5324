package puck.oberon.syntax;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Diagnostics;
import puck.diagnostic.TooManyErrors;
import puck.grammar.OberonParser;
import puck.oberon.dialect.Dialect;
import puck.oberon.dialect.Features;
import puck.parsing.RepairingParser;
import puck.parsing.Salvage;
import puck.parsing.SourceToken;
import puck.source.Level;
import puck.source.SourceFile;

/** Parses one module. */
public final class ModuleParser {
  private ModuleParser() {}

  /** Empty if syntax errors leave the meaning in doubt. */
  public static Optional<ModuleSyntax> parse(
      SourceFile file, Dialect dialect, Diagnostics diagnostics) {
    return parse(file, new Features(dialect, Level.DEFAULT), diagnostics);
  }

  /** Empty if syntax errors leave the meaning in doubt. */
  public static Optional<ModuleSyntax> parse(
      SourceFile file, Features features, Diagnostics diagnostics) {
    Dialect dialect = features.dialect();
    Scanner.Result scanned = Scanner.read(file, features, diagnostics);
    List<SourceToken> reserved = scanned.tokens();
    if (!scanned.faults().isEmpty()) {
      RepairingParser.explainAround(
          scanned.faults(), new OberonGrammar(dialect), inDialect(reserved, dialect), diagnostics);
      return Optional.empty();
    }
    return tree(reserved, dialect, diagnostics)
        .map(new DeclarationBuilder(features, diagnostics)::module);
  }

  static Optional<OberonParser.ModuleContext> tree(
      List<SourceToken> reserved, Dialect dialect, Diagnostics diagnostics) {
    List<SourceToken> tokens = inDialect(reserved, dialect);
    OberonGrammar grammar = new OberonGrammar(dialect);
    // If the text parses with another dialect's reserved words, the errors can name what this one
    // lacks.
    return RepairingParser.parseExactly(grammar, tokens)
        .or(() -> RepairingParser.parseExactly(grammar, reserved))
        .or(
            () -> {
              Optional<Diagnostic> foreign = ForeignForms.first(reserved);
              foreign.ifPresent(diagnostics::report);
              return foreign.isPresent()
                  ? Optional.empty()
                  : RepairingParser.parse(grammar, tokens, diagnostics);
            });
  }

  /** Empty if the file has any error. No time is spent on explaining it. */
  public static Optional<ModuleSyntax> parseFlawless(SourceFile file, Features features) {
    Dialect dialect = features.dialect();
    Diagnostics found = new Diagnostics();
    try {
      return Optional.of(Scanner.scan(file, features, found))
          .filter(tokens -> found.isEmpty())
          .flatMap(
              tokens ->
                  RepairingParser.parseExactly(
                      new OberonGrammar(dialect), inDialect(tokens, dialect)))
          .map(new DeclarationBuilder(features, found)::module)
          .filter(module -> found.isEmpty());
    } catch (TooManyErrors many) {
      return Optional.empty();
    }
  }

  /** The name after MODULE, if the file starts so. The rest is not read. */
  public static Optional<String> heading(SourceFile file) {
    List<SourceToken> tokens = Scanner.start(file, 3);
    return tokens.isEmpty() || tokens.get(0).getType() != OberonParser.MODULE
        ? Optional.empty()
        : tokens.stream()
            .filter(token -> token.getType() == OberonParser.IDENT)
            .map(SourceToken::getText)
            .findFirst();
  }

  /** Whatever can be made of a file with syntax errors. */
  public static Optional<ModuleSyntax> salvage(SourceFile file, Features features) {
    Dialect dialect = features.dialect();
    Diagnostics ignored = new Diagnostics();
    return Salvage.parse(
            new OberonGrammar(dialect), inDialect(Scanner.scan(file, dialect, ignored), dialect))
        .map(new DeclarationBuilder(features, ignored)::module);
  }

  static List<SourceToken> inDialect(List<SourceToken> tokens, Dialect dialect) {
    return tokens.stream()
        .map(
            token ->
                dialect.leavesFree(token.getText()) ? token.withType(OberonParser.IDENT) : token)
        .toList();
  }

  public static Set<String> reservedWords(Dialect dialect) {
    return new OberonGrammar(dialect).keywords().keySet();
  }
}
