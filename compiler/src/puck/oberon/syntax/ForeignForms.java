package puck.oberon.syntax;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.OberonMessage;
import puck.grammar.OberonParser;
import puck.parsing.SourceToken;
import puck.source.Span;

/**
 * Recognises the extensions of other compilers that Puck does not have, in a text that failed to
 * parse. One message then names the extension, where repairs would give many that do not.
 */
final class ForeignForms {
  private static final Set<String> CONSTRUCTORS =
      Set.of("RECORD", "POINTER", "ARRAY", "PROCEDURE", "ABSTRACT", "EXTENSIBLE", "LIMITED");

  private final List<SourceToken> tokens;

  private ForeignForms(List<SourceToken> tokens) {
    this.tokens = tokens;
  }

  static Optional<Diagnostic> first(List<SourceToken> tokens) {
    ForeignForms forms = new ForeignForms(tokens);
    return IntStream.range(0, tokens.size())
        .mapToObj(forms::at)
        .flatMap(Optional::stream)
        .findFirst();
  }

  private Optional<Diagnostic> at(int i) {
    Span span = tokens.get(i).span();
    if (word(i).equals("-") && word(i - 1).equals("PROCEDURE")) {
      return Optional.of(Diagnostic.of(span, OberonMessage.INLINE_C));
    }
    if (word(i).equals("RESCUE")
        && word(i + 1).equals("(")
        && isName(i + 2)
        && word(i + 3).equals(")")
        && tokens.stream().limit(i).noneMatch(token -> token.getText().equals("RESCUE"))) {
      return Optional.of(Diagnostic.of(span, OberonMessage.GPCP_EXCEPTIONS, word(i)));
    }
    return opensTypeParameters(i)
        ? Optional.of(Diagnostic.of(span, OberonMessage.GENERICS))
        : Optional.empty();
  }

  /**
   * As in {@code MODULE Lists(T);}, {@code List(E: Object) = POINTER TO} and {@code List<E> =
   * RECORD}.
   */
  private boolean opensTypeParameters(int i) {
    String closing = word(i).equals("(") ? ")" : word(i).equals("<") ? ">" : "";
    int name = word(i - 1).equals("*") ? i - 2 : i - 1;
    if (closing.isEmpty() || !isName(name)) {
      return false;
    }
    if (word(name - 1).equals("MODULE")) {
      return true;
    }
    int end = i + 1;
    while (isName(end) || Set.of(",", ":", ";", ".").contains(word(end))) {
      end++;
    }
    int type =
        word(end).equals(closing + "=")
            ? end + 1
            : word(end).equals(closing) && word(end + 1).equals("=") ? end + 2 : -1;
    return CONSTRUCTORS.contains(word(type));
  }

  private boolean isName(int i) {
    return !word(i).isEmpty() && tokens.get(i).getType() == OberonParser.IDENT;
  }

  private String word(int i) {
    return i >= 0 && i < tokens.size() ? tokens.get(i).getText() : "";
  }
}
