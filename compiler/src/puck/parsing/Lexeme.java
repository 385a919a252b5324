package puck.parsing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.antlr.v4.runtime.Token;
import puck.source.Span;

/** A token or a comment, described in a way that is the same for all languages. */
public record Lexeme(Span span, Kind kind) {
  /** What a reader tells apart. */
  public enum Kind {
    COMMENT,
    KEYWORD,
    STRING,
    NUMBER,
    NAME,
    SYMBOL
  }

  /** The tokens and their comments, in the order of the text. */
  public static List<Lexeme> of(List<SourceToken> tokens, IntFunction<Kind> kindOfType) {
    List<Lexeme> lexemes = new ArrayList<>();
    for (SourceToken token : tokens) {
      token.comments().forEach(comment -> lexemes.add(new Lexeme(comment, Kind.COMMENT)));
      if (token.getType() != Token.EOF) {
        lexemes.add(new Lexeme(token.span(), kindOfType.apply(token.getType())));
      }
    }
    return lexemes;
  }

  public String text() {
    return span.text();
  }
}
