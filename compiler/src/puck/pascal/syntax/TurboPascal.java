package puck.pascal.syntax;

import static puck.grammar.PascalParser.EQUAL;
import static puck.grammar.PascalParser.LEFT;
import static puck.grammar.PascalParser.NAME;
import static puck.grammar.PascalParser.RIGHT;
import static puck.grammar.PascalParser.SEMICOLON;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.PascalMessage;
import puck.parsing.SourceToken;

/** Recognises Turbo Pascal and Delphi by pairs of words that no valid program has. */
final class TurboPascal {
  private static final Set<String> BEFORE_NAME =
      Set.of("uses", "unit", "library", "constructor", "destructor", "resourcestring", "threadvar");
  private static final Set<String> SECTIONS = Set.of("interface", "implementation");
  private static final Set<String> TYPES = Set.of("class", "object", "interface");

  private final List<SourceToken> tokens;

  private TurboPascal(List<SourceToken> tokens) {
    this.tokens = tokens;
  }

  /** The one error that such a file gets. */
  static Optional<Diagnostic> recognise(List<SourceToken> tokens) {
    return IntStream.range(0, tokens.size())
        .filter(new TurboPascal(tokens)::betrays)
        .mapToObj(tokens::get)
        .findFirst()
        .map(
            word ->
                Diagnostic.of(word.span(), PascalMessage.TURBO_PASCAL, word.getText())
                    .hint(PascalMessage.SEE_PORTING));
  }

  private boolean betrays(int i) {
    if (type(i) != NAME) {
      return false;
    }
    String word = Name.key(tokens.get(i).getText());
    int next = type(i + 1);
    if (word.equals("try")) {
      return ExtensionWords.BEFORE_STATEMENT.contains(type(i - 1))
          && ExtensionWords.STATEMENT_STARTS.contains(next);
    }
    if (type(i - 1) == EQUAL) {
      boolean hasAncestor = next == LEFT && type(i + 2) == NAME && type(i + 3) == RIGHT;
      return TYPES.contains(word)
          && ExtensionWords.DECLARATION_STARTS.contains(hasAncestor ? type(i + 4) : next);
    }
    return type(i - 1) == SEMICOLON
        && (BEFORE_NAME.contains(word)
            ? next == NAME
            : SECTIONS.contains(word) && ExtensionWords.DECLARATION_STARTS.contains(next));
  }

  /** The file starts and ends as if at a semicolon. */
  private int type(int i) {
    return i < 0 || i >= tokens.size() ? SEMICOLON : tokens.get(i).getType();
  }
}
