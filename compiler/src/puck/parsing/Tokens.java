package puck.parsing;

import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CodePointBuffer;
import org.antlr.v4.runtime.CodePointCharStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.SyntaxMessage;
import puck.source.Limits;
import puck.source.SourceFile;
import puck.source.Span;

/** Connects ANTLR's lexers and parse trees with source files. */
public final class Tokens {
  private Tokens() {}

  /** The text as 16-bit units, so that the lexer's offsets are the file's. */
  public static CharStream characters(SourceFile file) {
    return CodePointCharStream.fromBuffer(
        CodePointBuffer.withChars(CharBuffer.wrap(file.text().toCharArray())));
  }

  /**
   * The next token of the default channel, with those of other channels as its comments. The end of
   * the file lies after its last word.
   */
  public static SourceToken next(Lexer lexer, SourceFile file) {
    List<Span> comments = new ArrayList<>(0);
    Token token = lexer.nextToken();
    while (token.getChannel() != Token.DEFAULT_CHANNEL) {
      comments.add(new Span(file, token.getStartIndex(), token.getStopIndex() + 1));
      token = lexer.nextToken();
    }
    return located(token, lexer, file).withComments(comments);
  }

  private static SourceToken located(Token token, Lexer lexer, SourceFile file) {
    if (token.getType() == Token.EOF) {
      int end = file.text().stripTrailing().length();
      return new SourceToken(Token.EOF, "", new Span(file, end, end));
    }
    int start = token.getStartIndex();
    int end = token.getStopIndex() + 1;
    if (end == start + 1 && file.text().charAt(start) > Byte.MAX_VALUE) {
      end = StrayCharacters.end(file.text(), start);
      lexer.getInputStream().seek(end);
    }
    Span span = new Span(file, start, end);
    return new SourceToken(token.getType(), span.text(), span);
  }

  public static Span span(ParserRuleContext rule) {
    Span first = SourceToken.spanOf(rule.getStart());
    return rule.getStop() == null ? first : first.to(SourceToken.spanOf(rule.getStop()));
  }

  /** The error if a token, which has {@code count} before it, passes a limit. */
  public static Optional<Diagnostic> excess(SourceToken token, int count) {
    if (count > Limits.TOKENS) {
      return Optional.of(Diagnostic.of(token.span(), SyntaxMessage.TOO_MANY_TOKENS, Limits.TOKENS));
    }
    return token.getText().length() > Limits.NUMBER_LENGTH
            && Character.isDigit(token.getText().charAt(0))
        ? Optional.of(
            Diagnostic.of(token.span(), SyntaxMessage.NUMBER_TOO_LONG, Limits.NUMBER_LENGTH))
        : Optional.empty();
  }
}
